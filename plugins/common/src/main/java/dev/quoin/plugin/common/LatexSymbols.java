package dev.quoin.plugin.common;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The characters that LaTeX's commands stand for. */
final class LatexSymbols {
    private static final Map<String, String> LETTERS = pairs(
            "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ "
                    + "lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ "
                    + "Phi Φ Psi Ψ Omega Ω infty ∞ partial ∂ nabla ∇ hbar ℏ ell ℓ emptyset ∅ aleph ℵ");
    private static final Map<String, String> OPERATORS =
            pairs("sum ∑ prod ∏ int ∫ iint ∬ oint ∮ bigcup ⋃ bigcap ⋂ pm ± mp ∓ times × div ÷ cdot ⋅ circ ∘ ast ∗ "
                    + "le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ simeq ≃ cong ≅ propto ∝ ll ≪ gg ≫ in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ supseteq ⊇ "
                    + "cup ∪ cap ∩ setminus ∖ land ∧ wedge ∧ lor ∨ vee ∨ neg ¬ forall ∀ exists ∃ to → rightarrow → leftarrow ← leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ "
                    + "Leftrightarrow ⇔ implies ⟹ iff ⟺ mapsto ↦ ldots … dots … cdots ⋯ vdots ⋮ ddots ⋱ langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ mid ∣ | ‖ "
                    + "perp ⊥ parallel ∥ oplus ⊕ otimes ⊗ angle ∠ { { } } % % $ $ # # & & _ _");
    private static final Map<String, String> ACCENTS =
            pairs("hat ^ widehat ^ bar ¯ overline ¯ vec → dot ˙ ddot ¨ tilde ~");
    private static final Map<String, String> SPACES =
            pairs(", 0.17em : 0.22em ; 0.28em ! 0 quad 1em qquad 2em displaystyle 0 limits 0");
    private static final Map<String, String> DOUBLE_STRUCK =
            Map.of("R", "ℝ", "N", "ℕ", "Z", "ℤ", "Q", "ℚ", "C", "ℂ", "P", "ℙ", "E", "𝔼");
    private static final Pattern FUNCTION = Pattern.compile(
            "\\\\((arc)?(sin|cos|tan|cot|sec|csc)h?|log|ln|exp|lim|min|max|sup|inf|det|dim|gcd|deg|arg|ker|Pr)");
    private static final Pattern WITH_LIMITS = Pattern.compile("\\\\(sum|prod|bigcup|bigcap|lim|min|max|sup|inf)");

    private LatexSymbols() {}

    static Html draw(String token) {
        if (LETTERS.containsKey(token) || Character.isLetter(token.codePointAt(0))) {
            return tag("mi").add(LETTERS.getOrDefault(token, token));
        }
        if (SPACES.containsKey(token)) {
            return tag("mspace").attr("width", SPACES.get(token));
        }
        if (FUNCTION.matcher(token).matches()) {
            return tag("mo").attr("lspace", "0.1em").attr("rspace", "0.17em").add(token.substring(1));
        }
        if (token.startsWith("\\") && !OPERATORS.containsKey(token)) {
            return tag("mtext").add(token);
        }
        return Character.isDigit(token.charAt(0))
                ? tag("mn").add(token)
                : tag("mo").attr("stretchy", "false").add(operator(token));
    }

    static String operator(String token) {
        return token.equals("-") ? "−" : token.equals("'") ? "′" : OPERATORS.getOrDefault(token, token);
    }

    static Optional<String> accent(String token) {
        return Optional.ofNullable(ACCENTS.get(token));
    }

    static boolean takesLimits(String token) {
        return WITH_LIMITS.matcher(token).matches();
    }

    static String doubleStruck(String letter) {
        return DOUBLE_STRUCK.getOrDefault(letter, letter);
    }

    private static Map<String, String> pairs(String words) {
        return Pattern.compile("(\\S+) (\\S+)")
                .matcher(words)
                .results()
                .collect(Collectors.toUnmodifiableMap(pair -> "\\" + pair.group(1), pair -> pair.group(2)));
    }
}
