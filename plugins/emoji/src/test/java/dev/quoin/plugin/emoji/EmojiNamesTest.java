package dev.quoin.plugin.emoji;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.fellbaum.jemoji.EmojiManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmojiNamesTest {
    private static final String RELEASED_SHORT_NAMES = """
            smile 😄 smiley 😃 grinning 😀 grin 😁 laughing 😆 joy 😂 rofl 🤣 sweat_smile 😅 wink 😉 blush 😊 innocent 😇 slightly_smiling_face 🙂
            heart_eyes 😍 kissing_heart 😘 yum 😋 sunglasses 😎 thinking 🤔 neutral_face 😐 smirk 😏 unamused 😒 roll_eyes 🙄 confused 😕
            worried 😟 cry 😢 sob 😭 angry 😠 rage 😡 scream 😱 sleeping 😴 open_mouth 😮 partying_face 🥳 skull 💀 poop 💩 robot 🤖
            +1 👍 thumbsup 👍 -1 👎 thumbsdown 👎 ok_hand 👌 wave 👋 clap 👏 pray 🙏 muscle 💪 raised_hands 🙌 point_right 👉 point_left 👈 point_up ☝️
            point_down 👇 v ✌️ facepalm 🤦 heart ❤️ 100 💯 boom 💥 zzz 💤 star ⭐ zap ⚡ tada 🎉 gift 🎁 bulb 💡 book 📖 memo 📝 calendar 📆
            warning ⚠️ white_check_mark ✅ check ✔️ heavy_check_mark ✔️ x ❌ question ❓ exclamation ❗ no_entry ⛔ construction 🚧 link 🔗 mag 🔍
            computer 💻 email 📧 phone ☎️ moneybag 💰 dart 🎯 coffee ☕ beer 🍺 pizza 🍕 cake 🍰 birthday 🎂 apple 🍎 sunny ☀️ earth_africa 🌍
            dog 🐶 cat 🐱 unicorn 🦄 car 🚗 house 🏠 pencil2 ✏️ chart_with_upwards_trend 📈
            """;

    @Test
    void everyShortNameOfTheFirstReleaseGivesTheSameEmoji() {
        String[] pairs = RELEASED_SHORT_NAMES.split("\\s+");
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(EmojiNames.find(pairs[i])).as(pairs[i]).contains(pairs[i + 1]);
        }
    }

    @Test
    void everyUnicodeNameThatIsNoShortNameGivesItsCharacter() {
        var shortNames = Stream.of(RELEASED_SHORT_NAMES.split("\\s+")).toList();
        int[] bounds = {0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F90C, 0x1F9FF, 0x1FA70, 0x1FAFF, 0x2600, 0x27BF};
        for (int i = 0; i < bounds.length; i += 2) {
            IntStream.rangeClosed(bounds[i], bounds[i + 1])
                    .filter(Character::isDefined)
                    .forEach(character -> {
                        String name = Character.getName(character)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[ -]", "_");
                        if (!shortNames.contains(name)) {
                            assertThat(EmojiNames.find(name)).as(name).contains(Character.toString(character));
                        }
                    });
        }
    }

    @Test
    void everyNameOfGitHubsIsKnown() {
        assertThat(EmojiManager.getAllEmojis().stream().flatMap(emoji -> emoji.getGithubAliases().stream()))
                .hasSizeGreaterThan(1800)
                .filteredOn(alias -> EmojiNames.find(alias.replace(":", "")).isEmpty())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"hugs,🤗", "NORWAY,🇳🇴", "woman_technologist,👩‍💻", "one,1️⃣", "arrow_right,➡️", "flag-no,🇳🇴"})
    void flagsAndSequencesAreWhole(String name, String emoji) {
        assertThat(EmojiNames.find(name)).contains(emoji);
    }

    @Test
    void aSearchOffersTheVeryNameFirst() {
        assertThat(EmojiNames.search("heart").findFirst()).contains(Map.entry("heart", "❤️"));
    }
}
