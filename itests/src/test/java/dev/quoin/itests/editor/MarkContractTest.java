package dev.quoin.itests.editor;

import dev.quoin.api.plugin.Mark;
import dev.quoin.itests.support.Shipped;
import dev.quoin.testkit.MarkContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every shipped mark keeps the contract that other people's do. */
@ParameterizedClass(name = "{0}")
@MethodSource("shipped")
class MarkContractTest extends MarkContract {
    private final Mark mark;

    MarkContractTest(Mark mark) {
        this.mark = mark;
    }

    static Stream<Named<Mark>> shipped() {
        return Shipped.all(Mark.class).map(mark -> Named.of(mark.spec().key(), mark));
    }

    @Override
    protected Mark mark() {
        return mark;
    }
}
