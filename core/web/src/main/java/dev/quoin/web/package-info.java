@NullMarked
package dev.quoin.web;

import org.jspecify.annotations.NullMarked;
