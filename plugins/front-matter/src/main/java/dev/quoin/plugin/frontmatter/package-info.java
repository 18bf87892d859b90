@NullMarked
package dev.quoin.plugin.frontmatter;

import org.jspecify.annotations.NullMarked;
