package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Alphabet;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.atoms.Spacing;
import dev.quoin.plugin.common.math.atoms.Symbols;
import dev.quoin.plugin.common.math.source.Tokens;
import dev.quoin.plugin.common.math.source.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads rows, groups and scripts, and hands each command to the class that knows it. */
final class Parser {
    /** A level is up to nine tags, and the HTML reader takes 512. */
    private static final int DEEPEST = 48;

    private static final Set<String> ROW_ENDS = Set.of("", "}", "&", "\\\\", "\\cr", "\\newline", "\\right", "\\end");
    private static final Pattern NUMBER = Pattern.compile("[0-9]*\\.?[0-9]+");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]+");
    private static final Map<String, Function<Parser, Atom>> COMMANDS = commands();

    /** Ends the reading of a formula that nests too deep to draw. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    final Tokens tokens;
    final boolean block;

    /** What holds until the end of the present group. */
    Style style = Style.PLAIN;

    /** The {@code \tag} of the present line. */
    @Nullable
    Tag label;

    private int depth;

    Parser(String source, boolean block) {
        this.tokens = new Tokens(source);
        this.block = block;
    }

    private static Map<String, Function<Parser, Atom>> commands() {
        Map<String, Function<Parser, Atom>> commands = new HashMap<>();
        BiConsumer<String, Function<Parser, Atom>> define =
                (names, command) -> Words.of(names).forEach(name -> commands.put("\\" + name, command));
        Fractions.addTo(define);
        Stacks.addTo(define);
        Fences.addTo(define);
        Operators.addTo(define);
        Boxes.addTo(define);
        Switches.addTo(define);
        Tables.addTo(define);
        Prose.addTo(define);
        return Map.copyOf(commands);
    }

    Tag formula() {
        List<Atom> atoms = new ArrayList<>(Tables.lines(this));
        // What closes nothing shows as written.
        while (!tokens.peek().isEmpty()) {
            atoms.add(Atom.text(tokens.asWritten(tokens.next())));
            atoms.addAll(Tables.lines(this));
        }
        if (label != null) {
            atoms.add(new Atom(label, Atom.Kind.SPACE));
        }
        return join(atoms);
    }

    Tag join(List<Atom> atoms) {
        return Spacing.row(atoms, style.tight());
    }

    /** The atoms up to {@code closing}, or to the end of the cell or group. */
    List<Atom> row(String closing) {
        return within(Style::inGroup, () -> {
            List<Atom> atoms = new ArrayList<>();
            List<Atom> numerator = List.of();
            String bar = "";
            while (!ROW_ENDS.contains(tokens.peek()) && !tokens.peek().equals(closing)) {
                if (bar.isEmpty() && Fractions.isInfix(tokens.peek())) {
                    bar = tokens.next();
                    numerator = atoms;
                    atoms = new ArrayList<>();
                    continue;
                }
                Atom base = base();
                if (!base.equals(Atom.NOTHING)) {
                    atoms.add(Scripts.attach(this, base).map(style::apply));
                }
            }
            return bar.isEmpty() ? atoms : List.of(Fractions.infix(bar, join(numerator), join(atoms)));
        });
    }

    private Atom base() {
        if (Scripts.begins(tokens.peek())) {
            return Atom.of(tag("mrow"));
        }
        return tokens.takeMatch(NUMBER)
                .map(style.alphabet()::number)
                .or(() -> style.alphabet() == Alphabet.UPRIGHT
                        ? tokens.takeMatch(WORD).map(style.alphabet()::letters)
                        : Optional.empty())
                .map(Atom::of)
                .orElseGet(this::atom);
    }

    /** One token, or a group. */
    private Atom atom() {
        if (ROW_ENDS.contains(tokens.peek())) {
            return Atom.of(tag("mrow"));
        }
        String token = tokens.next();
        if (token.equals("{")) {
            return Atom.of(join(restOfGroup()));
        }
        if (token.equals("\\ ")) {
            return Atom.space("0.3333em");
        }
        Function<Parser, Atom> command = COMMANDS.get(token);
        return command != null
                ? command.apply(this)
                : Symbols.draw(token, style.alphabet()).orElseGet(() -> Atom.text(tokens.asWritten(token)));
    }

    private List<Atom> restOfGroup() {
        List<Atom> atoms = Tables.lines(this);
        tokens.take("}");
        return atoms;
    }

    Tag argument() {
        Tag row = join(argumentAtoms());
        return row.children().size() == 1 ? (Tag) row.children().get(0) : row;
    }

    /** An argument that keeps its kind if it is one atom, as the {@code =} of {@code \overset{a}{=}} does. */
    Atom operand() {
        List<Atom> atoms = argumentAtoms();
        return atoms.size() == 1 ? atoms.get(0) : Atom.of(join(atoms));
    }

    /** An argument that is drawn small. */
    Tag script() {
        return within(Style::inScript, this::argument);
    }

    /** An argument in brackets that is drawn small. */
    Optional<Tag> optionalScript() {
        if (!tokens.take("[")) {
            return Optional.empty();
        }
        Tag script = within(Style::inScript, () -> join(row("]")));
        tokens.take("]");
        return Optional.of(script);
    }

    private List<Atom> argumentAtoms() {
        return tokens.take("{") ? restOfGroup() : within(Style::inGroup, () -> List.of(atom()));
    }

    /** Reads one level deeper, in another style. All recursion passes here. */
    <T> T within(UnaryOperator<Style> change, Supplier<T> read) {
        if (++depth > DEEPEST) {
            throw new TooDeep();
        }
        Style outer = style;
        style = change.apply(outer);
        T result = read.get();
        style = outer;
        depth--;
        return result;
    }
}
