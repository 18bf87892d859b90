package dev.quoin.itests.host;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Slow tests, which only {@code -Pthorough} runs. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "quoin.thorough", matches = "true", disabledReason = "it needs -Pthorough")
public @interface Thorough {}
