package dev.quoin.mark.bold;

import dev.quoin.api.plugin.Mark;
import dev.quoin.testkit.MarkContract;

class BoldMarkTest extends MarkContract {
    @Override
    protected Mark mark() {
        return new BoldMark();
    }
}
