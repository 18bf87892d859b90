package dev.quoin.mark.underline;

import dev.quoin.api.plugin.Mark;
import dev.quoin.testkit.MarkContract;

class UnderlineMarkTest extends MarkContract {
    @Override
    protected Mark mark() {
        return new UnderlineMark();
    }
}
