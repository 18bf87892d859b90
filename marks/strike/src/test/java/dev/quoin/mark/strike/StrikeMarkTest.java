package dev.quoin.mark.strike;

import dev.quoin.api.plugin.Mark;
import dev.quoin.testkit.MarkContract;

class StrikeMarkTest extends MarkContract {
    @Override
    protected Mark mark() {
        return new StrikeMark();
    }
}
