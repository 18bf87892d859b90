package dev.quoin.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptsTest {
    @ParameterizedTest
    @CsvSource({
        "site.test, site.test, true", "site.test, WWW.site.test, true", "site.test, docs.site.test, false",
                "site.test, mysite.test, false",
        "*.site.test, a.b.site.test, true", "*.site.test, site.test.evil.example, false", "site.*, site.org, true",
                "site.*, site.co.uk, true",
        "site.*, site.evil.example, false", "*, any.test, true"
    })
    void domainsMatchWwwAndWildcards(String pattern, String hostName, boolean matches) {
        assertThat(Accepts.NOTHING.domains(pattern).matches(URI.create("https://" + hostName + "/page")))
                .isEqualTo(matches);
    }
}
