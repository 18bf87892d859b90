package dev.quoin.mark.subscript;

import dev.quoin.api.plugin.Mark;
import dev.quoin.testkit.MarkContract;

class SubscriptMarkTest extends MarkContract {
    @Override
    protected Mark mark() {
        return new SubscriptMark();
    }
}
