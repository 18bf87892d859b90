package dev.quoin.plugin.common.math.atoms;

import dev.quoin.plugin.common.math.source.Words;
import java.util.EnumMap;
import java.util.Map;

/** The commands that stand for one character. A character that is typed itself has the first kind that lists it. */
final class SymbolNames {
    static final String INTEGRALS = "∫∬∭⨌∮∯∰";

    private static final String LETTERS = """
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta,thetasym ϑ iota ι
            kappa κ varkappa ϰ lambda λ mu μ nu ν xi ξ omicron ο pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ
            upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω digamma ϝ
            Alpha Α Beta Β Gamma Γ Delta Δ Epsilon Ε Zeta Ζ Eta Η Theta Θ Iota Ι Kappa Κ Lambda Λ Mu Μ Nu Ν Xi Ξ
            Omicron Ο Pi Π Rho Ρ Sigma Σ Tau Τ Upsilon Υ Phi Φ Chi Χ Psi Ψ Omega Ω
            varGamma 𝛤 varDelta 𝛥 varTheta 𝛩 varLambda 𝛬 varXi 𝛯 varPi 𝛱 varSigma 𝛴 varUpsilon 𝛶 varPhi 𝛷 varPsi 𝛹
            varOmega 𝛺 aleph,alef,alefsym ℵ beth ℶ gimel ℷ daleth ℸ eth ð hbar,hslash ℏ ell ℓ imath ı jmath ȷ
            wp,weierp ℘ Re,real ℜ Im,image ℑ mho ℧ Finv Ⅎ Game ⅁ Bbbk 𝕜 N,natnums ℕ Z ℤ Q ℚ R,reals,Reals ℝ
            Complex,cnums ℂ aa å AA Å
            """;
    private static final String SIGNS = """
            infty,infin ∞ partial ∂ nabla ∇ emptyset,empty,varnothing ∅ forall ∀ exists,exist ∃ nexists ∄ neg,lnot ¬
            top ⊤ bot ⊥ complement ∁ prime,rq ′ backprime ‵ lq ‘ degree ° surd √ angle ∠ measuredangle ∡ sphericalangle ∢
            ldots,dots,dotsc,dotso,dotsx,mathellipsis … cdots,dotsb,dotsm,dotsi ⋯ vdots,varvdots ⋮ ddots ⋱ iddots ⋰
            triangle △ triangledown ▽ blacktriangle ▲ blacktriangledown ▼ square,Box □ blacksquare ■ lozenge,Diamond ◊
            blacklozenge ⧫ bigstar ★ diagup ╱ diagdown ╲ checkmark ✓ maltese ✠ flat ♭ natural ♮ sharp ♯
            clubsuit,clubs ♣ diamondsuit,diamonds ♢ heartsuit,hearts ♡ spadesuit,spades ♠ dag † ddag ‡ S,sect § P ¶
            copyright,textcopyright © circledR,textregistered ® circledS Ⓢ pounds,mathsterling £ yen ¥ euro €
            vert | Vert,| ‖ backslash \\ % % $ $ # # & & _ _
            """;
    private static final String BINARY = """
            pm,plusmn ± mp ∓ times × div ÷ cdot,sdot,centerdot ⋅ ast ∗ star ⋆ circ ∘ bullet,bull ∙ diamond ⋄ bigcirc ◯
            cap ∩ cup ∪ Cap,doublecap ⋒ Cup,doublecup ⋓ sqcap ⊓ sqcup ⊔ uplus ⊎ setminus,smallsetminus ∖ amalg ⨿ wr ≀
            wedge,land ∧ vee,lor ∨ barwedge ⊼ veebar ⊻ doublebarwedge ⩞ curlywedge ⋏ curlyvee ⋎ And &
            oplus ⊕ ominus ⊖ otimes ⊗ oslash ⊘ odot ⊙ circledcirc ⊚ circledast ⊛ circleddash ⊝ minuso ⦵
            boxplus ⊞ boxminus ⊟ boxtimes ⊠ boxdot ⊡ dotplus ∔ divideontimes ⋇ ltimes ⋉ rtimes ⋊ leftthreetimes ⋋
            rightthreetimes ⋌ intercal ⊺ dagger † ddagger,Dagger ‡ lhd ⊲ rhd ⊳ unlhd ⊴ unrhd ⊵ lessdot ⋖ gtrdot ⋗
            triangleleft ◃ triangleright ▹ bigtriangleup △ bigtriangledown ▽
            """;
    private static final String RELATIONS = """
            ne,neq ≠ equiv ≡ doteq ≐ doteqdot,Doteq ≑ risingdotseq ≓ fallingdotseq ≒ eqcirc ≖ circeq ≗ triangleq ≜
            bumpeq ≏ Bumpeq ≎ asymp ≍ sim,thicksim ∼ nsim ≁ simeq ≃ eqsim ≂ cong ≅ ncong ≇ approx,thickapprox ≈
            approxeq ≊ backsim ∽ backsimeq ⋍ propto,varpropto ∝ coloneqq,colonequals ≔ eqqcolon,equalscolon ≕
            dblcolon,coloncolon ∷ Coloneqq,coloncolonequals ∷= eqcolon,minuscolon ∹ vcentcolon,ratio,ordinarycolon :
            coloneq,colonminus :− Coloneq,coloncolonminus ∷− Eqqcolon,equalscoloncolon =∷ Eqcolon,minuscoloncolon −∷
            colonapprox :≈ Colonapprox,coloncolonapprox ∷≈ colonsim :∼ Colonsim,coloncolonsim ∷∼ simcolon ∼:
            simcoloncolon ∼∷ approxcolon ≈: approxcoloncolon ≈∷
            lt < gt > le,leq ≤ ge,geq ≥ leqq ≦ geqq ≧ leqslant ⩽ geqslant ⩾ eqslantless ⪕ eqslantgtr ⪖ ll ≪ gg ≫
            lll,llless ⋘ ggg,gggtr ⋙ lesssim ≲ gtrsim ≳ lessapprox ⪅ gtrapprox ⪆ lessgtr ≶ gtrless ≷ lesseqgtr ⋚
            gtreqless ⋛ lesseqqgtr ⪋ gtreqqless ⪌ nless ≮ ngtr ≯ nleq,nleqq,nleqslant ≰ ngeq,ngeqq,ngeqslant ≱
            lneq ⪇ gneq ⪈ lneqq,lvertneqq ≨ gneqq,gvertneqq ≩ lnsim ⋦ gnsim ⋧ lnapprox ⪉ gnapprox ⪊
            prec ≺ succ ≻ preceq ⪯ succeq ⪰ preccurlyeq ≼ succcurlyeq ≽ curlyeqprec ⋞ curlyeqsucc ⋟ precsim ≾ succsim ≿
            precapprox ⪷ succapprox ⪸ nprec ⊀ nsucc ⊁ npreceq ⋠ nsucceq ⋡ precneqq ⪵ succneqq ⪶ precnsim ⋨ succnsim ⋩
            precnapprox ⪹ succnapprox ⪺ in,isin ∈ notin ∉ ni,owns ∋ notni ∌ backepsilon ∍ subset,sub ⊂ supset ⊃
            subseteq,sube ⊆ supseteq,supe ⊇ subseteqq ⫅ supseteqq ⫆ nsubseteq,nsubseteqq ⊈ nsupseteq,nsupseteqq ⊉
            subsetneq,varsubsetneq ⊊ supsetneq,varsupsetneq ⊋ subsetneqq,varsubsetneqq ⫋ supsetneqq,varsupsetneqq ⫌
            Subset ⋐ Supset ⋑ sqsubset ⊏ sqsupset ⊐ sqsubseteq ⊑ sqsupseteq ⊒ vartriangle △ vartriangleleft ⊲
            vartriangleright ⊳ trianglelefteq ⊴ trianglerighteq ⊵ ntriangleleft ⋪ ntriangleright ⋫ ntrianglelefteq ⋬
            ntrianglerighteq ⋭ blacktriangleleft ◀ blacktriangleright ▶ vdash ⊢ dashv ⊣ models,vDash ⊨ Vdash ⊩ Vvdash ⊪
            nvdash ⊬ nvDash ⊭ nVdash ⊮ nVDash ⊯ perp ⊥ mid,shortmid ∣ nmid,nshortmid ∤ parallel,shortparallel ∥
            nparallel,nshortparallel ∦ smile,smallsmile ⌣ frown,smallfrown ⌢ bowtie,Join ⋈ between ≬ pitchfork ⋔
            therefore ∴ because ∵ multimap ⊸ origof ⊶ imageof ⊷
            """;
    private static final String ARROWS = """
            leftarrow,gets,larr ← rightarrow,to,rarr → leftrightarrow,harr,lrarr ↔ uparrow,uarr ↑ downarrow,darr ↓
            updownarrow ↕ Leftarrow,lArr,Larr ⇐ Rightarrow,rArr,Rarr ⇒ Leftrightarrow,hArr,Harr,lrArr,Lrarr ⇔
            Uparrow,uArr,Uarr ⇑ Downarrow,dArr,Darr ⇓ Updownarrow ⇕ longleftarrow ⟵ longrightarrow ⟶
            longleftrightarrow ⟷ Longleftarrow,impliedby ⟸ Longrightarrow,implies ⟹ Longleftrightarrow,iff ⟺
            nleftarrow ↚ nrightarrow ↛ nleftrightarrow ↮ nLeftarrow ⇍ nRightarrow ⇏ nLeftrightarrow ⇎
            nearrow ↗ searrow ↘ swarrow ↙ nwarrow ↖ mapsto ↦ mapsfrom ↤ longmapsto ⟼ hookleftarrow ↩ hookrightarrow ↪
            twoheadleftarrow ↞ twoheadrightarrow ↠ leftarrowtail ↢ rightarrowtail ↣ looparrowleft ↫ looparrowright ↬
            dashleftarrow ⇠ dashrightarrow ⇢ Lleftarrow ⇚ Rrightarrow ⇛ leftleftarrows ⇇ rightrightarrows ⇉
            leftrightarrows ⇆ rightleftarrows ⇄ upuparrows ⇈ downdownarrows ⇊ curvearrowleft ↶ curvearrowright ↷
            circlearrowleft ↺ circlearrowright ↻ Lsh ↰ Rsh ↱ rightsquigarrow,leadsto ⇝ leftrightsquigarrow ↭
            leftharpoonup ↼ leftharpoondown ↽ rightharpoonup ⇀ rightharpoondown ⇁ upharpoonleft ↿
            upharpoonright,restriction ↾ downharpoonleft ⇃ downharpoonright ⇂ leftrightharpoons ⇋ rightleftharpoons ⇌
            """;
    private static final String LARGE = """
            sum ∑ prod ∏ coprod ∐ bigcup ⋃ bigcap ⋂ bigvee ⋁ bigwedge ⋀ biguplus ⨄ bigsqcup ⨆ bigodot ⨀ bigoplus ⨁
            bigotimes ⨂ int,intop,smallint ∫ iint ∬ iiint ∭ iiiint ⨌ oint ∮ oiint ∯ oiiint ∰
            """;
    private static final String OPEN = """
            lparen ( lbrack [ lbrace,{ { langle,lang ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖ llbracket ⟦ lBrace ⦃ lgroup ⟮
            lmoustache ⎰ ulcorner ⌜ llcorner ⌞
            """;
    private static final String CLOSE = """
            rparen ) rbrack ] rbrace,} } rangle,rang ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖ rrbracket ⟧ rBrace ⦄ rgroup ⟯
            rmoustache ⎱ urcorner ⌝ lrcorner ⌟
            """;

    static final Map<Atom.Kind, Map<String, String>> BY_KIND = new EnumMap<>(Map.of(
            Atom.Kind.ORDINARY, Words.pairs(LETTERS + SIGNS),
            Atom.Kind.LARGE, Words.pairs(LARGE),
            Atom.Kind.BINARY, Words.pairs(BINARY),
            Atom.Kind.RELATION, Words.pairs(RELATIONS + ARROWS),
            Atom.Kind.OPEN, Words.pairs(OPEN),
            Atom.Kind.CLOSE, Words.pairs(CLOSE),
            Atom.Kind.PUNCTUATION, Words.pairs("colon : ldotp . cdotp ⋅")));

    private SymbolNames() {}
}
