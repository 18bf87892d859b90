package dev.quoin.mark.highlight;

import dev.quoin.api.plugin.Mark;
import dev.quoin.testkit.MarkContract;

class HighlightMarkTest extends MarkContract {
    @Override
    protected Mark mark() {
        return new HighlightMark();
    }
}
