package dev.quoin.mark.superscript;

import dev.quoin.api.plugin.Mark;
import dev.quoin.testkit.MarkContract;

class SuperscriptMarkTest extends MarkContract {
    @Override
    protected Mark mark() {
        return new SuperscriptMark();
    }
}
