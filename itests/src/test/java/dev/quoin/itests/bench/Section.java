package dev.quoin.itests.bench;

/** A group of measurements that share their set-up. */
interface Section {
    void measure(Table table) throws Exception;
}
