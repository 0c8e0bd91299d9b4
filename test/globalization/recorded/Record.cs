// Prints answers.tsv: mcs Record.cs && TZ=UTC mono Record.exe > answers.tsv
// Mono formats numbers and dates with .NET Framework's rules, but has cultures of its own, so most rows are invariant.
using System;
using System.Globalization;
using System.Linq;

class Record
{
    static string[] Split(string list) { return list.Split('|'); }

    static void Table(string kind, string culture, string[] inputs, string[] formats, Func<string, string, CultureInfo, string> answer)
    {
        Console.WriteLine("#\t" + kind + "\t" + culture + "\t" + string.Join("\t", inputs));
        foreach (var format in formats)
            Console.WriteLine(format + "\t" + string.Join("\t", inputs.Select(input => {
                try { return answer(input, format, new CultureInfo(culture)); } catch (FormatException) { return "!"; }
            })));
    }

    static void Main()
    {
        Console.OutputEncoding = new System.Text.UTF8Encoding(false);
        var invariant = CultureInfo.InvariantCulture;
        var numberFormats = "|C|C0|c3|E|e2|E0|F|F0|F5|G|G3|g1|N|N0|n4|P|P0|p1|Q|0|00000|#|#.##|0.00|.00|#,#|#,##0.00|0,0|#,##0,|0,,.0 M|0.0%|#0‰|0.0E+0|00.00e-00|#.#E0|0.0;(0.0)|0.0;(0.0);nil|0;;zero|0.0;|(###) ###-####|'#'0\\%|\"a;b\"0|$#,##0.00;-$#,##0.00|0.0#0|0.##.#|abc|C100|0 e";
        Table("number", "", Split("0|7|-7|255|1000|-12345|999999|5551234567|9007199254740991"), Split(numberFormats + "|D|D6|X|x4"),
            (value, format, culture) => { long n = long.Parse(value); return n == (int)n ? ((int)n).ToString(format, culture) : n.ToString(format, culture); });
        Table("number", "", Split("0.5|2.5|-2.5|1.005|0.125|-0.004|0.00001234|99.995|1234567.891|-1234.56|0.30000000000000004|1.5e21"), Split(numberFormats + "|R|G17|D|X"),
            (value, format, culture) => double.Parse(value, invariant).ToString(format, culture));

        var dates = Split("2024-03-05T14:07:09.120|1999-12-31T00:00:00|0987-06-15T12:30:45.007");
        Func<string, string, CultureInfo, string> formatDate = (value, format, culture) => DateTime.Parse(value, invariant).ToString(format, culture);
        Table("date", "", dates, Split("|d|D|f|F|g|G|m|s|t|T|y|q|%d|%h|dd ddd dddd|M MM MMM MMMM|y yy yyy yyyy yyyyy|h hh H HH hhh|m mm s ss|t tt|f ff fff fffffff|ss.FFF|ss.F|ffffffff|'d'\\d \"M\" d|dd/MM/yyyy HH:mm|'open|yyyy-MM-ddTHH:mm:ss|gg yyyy"), formatDate);
        Table("date", "en-US", dates, Split("d|D|f|F|g|G|m|t|T"), formatDate);
        Table("date", "de-DE", dates, Split("d|D|G|t|dd/MM/yy"), formatDate);

        Func<string, string, CultureInfo, string> parseDate = (_, text, culture) => DateTime.Parse(text, culture).ToString("yyyy-MM-dd HH:mm:ss.fff");
        var once = new[] { "" };
        Table("parseDate", "en-US", once, Split("3/5/2024|03/05/24|3-5-1999|3.5.75|2024/3/5|2024-3-5|13/5/2024|2/30/2024|2/29/2023|2/29/2024|March 5, 2024|5 March 2024|mar 5 2024|05-Mar-24|March 2024|3/2024|Tuesday, March 5, 2024|Monday, March 5, 2024|3/5/2024 2:07 PM|3/5/2024 12:00 am|3/5/2024 14:07:09|3/5/2024 2pm|3/5/2024 2:07pm|3/5/2024 25:00|3/5/2024 14:07 AM|2024-03-05T14:07:09.5|2024-03-05T14:07:09Z|2024-03-05 14:07:09+02:00|Tue, 05 Mar 2024 14:07:09 GMT|10:30 3-5-24|2024|tomorrow|3/5/2024 x|1/2/3/4"), parseDate);
        Table("parseDate", "de-DE", once, Split("5.3.2024|05.03.24 14:07|5. März 2024|Dienstag, 5. März 2024|5/3/2024|3.13.2024|2024-03-05|5 March 2024"), parseDate);
        Table("parseDate", "en-GB", once, Split("5/3/2024|3/13/2024|05 March 2024 14:07"), parseDate);

        Func<string, string, CultureInfo, string> parseNumber = (_, text, culture) => double.Parse(text, culture).ToString("R", invariant);
        Table("parseNumber", "en-US", once, Split("1,234.5| 12 |-0.5|+3|.5|5.|1e3|1,2,3|,1|1.2,3|1.2.3|abc|0x10|$5|1 000|--1|."), parseNumber);
        Table("parseNumber", "de-DE", once, Split("1.234,5|1,5|1.5|1,2,3|-0,25"), parseNumber);

        Table("composite", "", once, Split("{0} {1}|{1,8:N1}!|{0,-6}!|{{{0}}}|{2}{3}|{0:C}|{1:0.0}}}|{0|0}|{4}|{x}|{0 ,5}|{}"),
            (_, format, culture) => string.Format(culture, format, "text", -1234.56, true, null));
    }
}
