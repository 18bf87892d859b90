package dev.quoin.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    @Test
    void argumentsAreReadByTypeOrRefusedByName() {
        Prop<Integer> stars = Prop.ofInt("stars", 0, 0, 5);
        Prop<Double> weight = Prop.ofNumber("weight", 0);
        var arguments = new Arguments(Props.of(stars, 4, weight, 0.5));
        assertThat(List.of(arguments.get(stars), arguments.number("weight"))).isEqualTo(List.of(4, 0.5));
        assertThatThrownBy(() -> new Arguments(Props.of("stars", 9)).get(stars))
                .hasMessage("\"stars\" must be a whole number from 0 to 5, not 9");
    }
}
