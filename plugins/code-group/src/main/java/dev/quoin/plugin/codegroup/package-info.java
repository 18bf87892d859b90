@NullMarked
package dev.quoin.plugin.codegroup;

import org.jspecify.annotations.NullMarked;
