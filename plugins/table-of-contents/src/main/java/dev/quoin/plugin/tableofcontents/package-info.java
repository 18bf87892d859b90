@NullMarked
package dev.quoin.plugin.tableofcontents;

import org.jspecify.annotations.NullMarked;
