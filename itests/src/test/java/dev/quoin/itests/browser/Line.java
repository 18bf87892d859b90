package dev.quoin.itests.browser;

import com.microsoft.playwright.Page;

/** How a page reaches its host. */
enum Line {
    QUICK,
    SLOW,
    OFFLINE;

    void begin(Page page) {
        if (this == SLOW) {
            InBrowser.addLatency(page, Integer.getInteger("quoin.slowLine", 400));
        }
        page.context().setOffline(this == OFFLINE);
    }

    /** On the quick line, a person never acts before the page has its answer. */
    void betweenActs(Page page) {
        if (this == QUICK) {
            InBrowser.awaitAnswers(page);
        }
    }

    void end(Page page) {
        page.context().setOffline(false);
        InBrowser.awaitAnswers(page);
    }
}
