package dev.quoin.mark.italic;

import dev.quoin.api.plugin.Mark;
import dev.quoin.testkit.MarkContract;

class ItalicMarkTest extends MarkContract {
    @Override
    protected Mark mark() {
        return new ItalicMark();
    }
}
