package dev.quoin.itests.browser;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Tests that take minutes, which only {@code -Pthorough} runs. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "quoin.thorough", matches = "true", disabledReason = "it needs -Pthorough")
@interface Thorough {}
