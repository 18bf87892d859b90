package dev.quoin.plugin.emoji;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Emoji by name: Unicode's own names, as the JDK has them, and the short ones that people know from chat. */
final class EmojiNames {
    private static final int[][] BLOCKS = {
        {0x1F600, 0x1F64F},
        {0x1F300, 0x1F5FF},
        {0x1F680, 0x1F6FF},
        {0x1F90C, 0x1F9FF},
        {0x1FA70, 0x1FAFF},
        {0x2600, 0x27BF}
    };
    private static final String SHORT_NAMES = """
            smile 😄 smiley 😃 grinning 😀 grin 😁 laughing 😆 joy 😂 rofl 🤣 sweat_smile 😅 wink 😉 blush 😊 innocent 😇 slightly_smiling_face 🙂
            heart_eyes 😍 kissing_heart 😘 yum 😋 sunglasses 😎 thinking 🤔 neutral_face 😐 smirk 😏 unamused 😒 roll_eyes 🙄 confused 😕
            worried 😟 cry 😢 sob 😭 angry 😠 rage 😡 scream 😱 sleeping 😴 open_mouth 😮 partying_face 🥳 skull 💀 poop 💩 robot 🤖
            +1 👍 thumbsup 👍 -1 👎 thumbsdown 👎 ok_hand 👌 wave 👋 clap 👏 pray 🙏 muscle 💪 raised_hands 🙌 point_right 👉 point_left 👈 point_up ☝️
            point_down 👇 v ✌️ facepalm 🤦 heart ❤️ 100 💯 boom 💥 zzz 💤 star ⭐ zap ⚡ tada 🎉 gift 🎁 bulb 💡 book 📖 memo 📝 calendar 📆
            warning ⚠️ white_check_mark ✅ check ✔️ heavy_check_mark ✔️ x ❌ question ❓ exclamation ❗ no_entry ⛔ construction 🚧 link 🔗 mag 🔍
            computer 💻 email 📧 phone ☎️ moneybag 💰 dart 🎯 coffee ☕ beer 🍺 pizza 🍕 cake 🍰 birthday 🎂 apple 🍎 sunny ☀️ earth_africa 🌍
            dog 🐶 cat 🐱 unicorn 🦄 car 🚗 house 🏠 pencil2 ✏️ chart_with_upwards_trend 📈
            """;
    private static final Map<String, String> BY_NAME = load();

    private EmojiNames() {}

    static Optional<String> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Names that begin with the text come first. */
    static Stream<Map.Entry<String, String>> search(String text) {
        String wanted = text.toLowerCase(Locale.ROOT);
        return BY_NAME.entrySet().stream()
                .filter(emoji -> emoji.getKey().contains(wanted))
                .sorted(Comparator.comparing(emoji -> !emoji.getKey().startsWith(wanted)));
    }

    private static Map<String, String> load() {
        Map<String, String> names = new LinkedHashMap<>();
        Pattern.compile("(\\S+) (\\S+)")
                .matcher(SHORT_NAMES)
                .results()
                .forEach(pair -> names.put(pair.group(1), pair.group(2)));
        for (int[] block : BLOCKS) {
            IntStream.rangeClosed(block[0], block[1])
                    .filter(Character::isDefined)
                    .forEach(character -> names.putIfAbsent(
                            Character.getName(character)
                                    .toLowerCase(Locale.ROOT)
                                    .replaceAll("[ -]", "_"),
                            Character.toString(character)));
        }
        return names;
    }
}
