package dev.quoin.formats.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.format.Format;
import dev.quoin.core.shared.encoding.Encoding;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static byte[] saved(String text, String encoding) {
        return text.getBytes(Charset.forName(encoding));
    }

    private static String read(String text, String encoding, Format format) {
        return Decoding.decode(saved(text, encoding), format);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-31j    | 明日の会議は午後三時からです。資料①を持ってきてください。
            EUC-JP         | 明日の会議は午後三時からです。
            ISO-2022-JP    | 明日の会議
            GBK            | 明天的会议下午三点开始，请带上资料。
            Big5           | 明天的會議下午三點開始，請帶上資料。
            EUC-KR         | 내일 회의는 오후 세 시에 시작합니다.
            windows-1251   | Встреча завтра в три часа, возьмите документы.
            windows-1251   | Моя семья «Ясная поляна» — Я знаю
            x-MacCyrillic  | Встреча завтра, моя семья тоже придёт.
            KOI8-R         | Встреча завтра в три часа, возьмите документы.
            KOI8-U         | Зустріч завтра о третій годині, візьміть документи.
            IBM866         | Встреча завтра в три часа, возьмите документы.
            windows-1253   | Άλλη συνάντηση θα γίνει αύριο το απόγευμα.
            ISO-8859-7     | Άλλη συνάντηση θα γίνει αύριο το απόγευμα.
            windows-1255   | הפגישה תתקיים מחר בשעה שלוש אחר הצהריים
            """)
    void anEncodingIsFoundWhereTheEvidenceIsClear(String encoding, String text) {
        assertThat(read("# Note\n\n" + text, encoding, Format.MARKDOWN)).isEqualTo("# Note\n\n" + text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "café",
                "It’s “£5” – 20 °C, 3 m², ½ off… Acme® © 2020",
                "Müller, François, Søren and José Muñoz",
                "Größe: äöüß ÄÖÜ",
                "¿Qué pasó, señor?",
                "No el puc reconèixer",
                "Þú þarft að sýna það",
                "As informações não estão à mão",
                "« L’œuvre naïve d’été »"
            })
    void westernTextIsWindows1252(String text) {
        assertThat(read(text, "windows-1252", Format.TEXT)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ISO-8859-2   | Zażółć gęślą jaźń
            windows-1250 | Příliš žluťoučký kůň
            windows-1250 | Árvíztűrő tükörfúrógép
            windows-1254 | Yarın toplantı saat üçte başlıyor
            windows-1257 | Rytoj susitikimas prasidės trečią valandą
            windows-1256 | الاجتماع غدا في الساعة الثالثة
            x-MacRoman   | Un café très fort
            windows-1251 | Привет
            windows-31j  | 日本語
            GBK          | 中文
            """)
    void whatIsUnclearIsRefusedUntilItsEncodingIsNamed(String encoding, String text) {
        byte[] bytes = saved("Note\n" + text, encoding);
        assertThatThrownBy(() -> Decoding.decode(bytes, Format.TEXT))
                .hasMessageContainingAll("line 2 is not UTF-8", "save the file as UTF-8", "--encoding");
        assertThat(Decoding.decode(bytes, Encoding.named(encoding))).isEqualTo("Note\n" + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Shift_JIS    | <meta charset="Shift_JIS"><p>日本語</p>
            windows-31j  | <meta charset=shift_jis>①髙
            GBK          | <meta charset=gb2312>朱镕基
            x-windows-949| <meta charset=euc-kr>똠
            windows-1254 | <meta charset=iso-8859-9>“ı”
            windows-1252 | <meta charset=iso-8859-1>“x¿y”
            windows-1251 | <meta http-equiv=Content-Type content="text/html; charset=x-cp1251">Да
            ISO-8859-2   | <!-- <meta charset=koi8-r> --><meta charset=" latin2 ">żółć
            ISO-8859-2   | <?xml version="1.0" encoding="ISO-8859-2"?><p>żółć
            windows-1252 | <meta charset=utf-8>café
            UTF-8        | <meta charset=shift_jis>café
            """)
    void aPageIsReadInTheEncodingThatItDeclares(String encoding, String page) {
        assertThat(read(page, encoding, Format.HTML)).isEqualTo(page);
    }

    @Test
    void aDeclarationThatIsUnknownOrUntrueIsRefused() {
        assertThatThrownBy(() -> read("<meta charset=klingon>é", "windows-1252", Format.HTML))
                .hasMessageContaining("unknown encoding \"klingon\"");
        assertThatThrownBy(() -> read("<meta charset=euc-kr>\n\ncafé au lait", "windows-1252", Format.HTML))
                .hasMessageContaining("line 3 is not valid euc-kr, at the byte 0xE9");
    }

    @Test
    void aNamedEncodingYieldsOnlyToAByteOrderMark() {
        assertThat(Decoding.decode(saved("é", "UTF-8"), Encoding.named("latin1")))
                .isEqualTo("Ã©");
        assertThat(Decoding.decode(saved("\uFEFFé", "UTF-8"), Encoding.named("latin1")))
                .isEqualTo("\uFEFFé");
        assertThat(Decoding.decode(saved("5€", "x-mswin-936"), Encoding.named("gbk")))
                .isEqualTo("5€");
        assertThatThrownBy(() -> Decoding.decode(saved("café", "windows-1252"), Encoding.named("utf-8")))
                .hasMessageContaining("line 1 is not valid utf-8");
    }

    @Test
    void aStrayByteSpoilsNothing() {
        var mixed = new ByteArrayOutputStream();
        mixed.writeBytes(saved("Crème brûlée, ", "UTF-8"));
        mixed.writeBytes(saved("café", "windows-1252"));
        assertThat(Decoding.decode(mixed.toByteArray(), Format.TEXT)).isEqualTo("Crème brûlée, café");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aFileThatEndsWithinACharacterIsRefused(String encoding) {
        byte[] whole = saved("\uFEFF明日の会議", encoding);
        assertThatThrownBy(() -> Decoding.decode(Arrays.copyOf(whole, whole.length - 1), Format.TEXT))
                .hasMessageContaining("line 1 is not valid " + encoding);
    }

    @Test
    void aFileThatIsNotTextSaysSo() {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        for (byte[] bytes : List.of(noise, new byte[64], "%PDF-1.7 plain enough".getBytes(UTF_8))) {
            assertThatThrownBy(() -> Decoding.decode(bytes, Format.MARKDOWN)).hasMessageContaining("not text");
        }
    }
}
