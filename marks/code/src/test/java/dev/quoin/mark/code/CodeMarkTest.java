package dev.quoin.mark.code;

import dev.quoin.api.plugin.Mark;
import dev.quoin.testkit.MarkContract;

class CodeMarkTest extends MarkContract {
    @Override
    protected Mark mark() {
        return new CodeMark();
    }
}
