package io.evenfeed.files.orders;

import static io.evenfeed.files.orders.Read.assertRefused;
import static io.evenfeed.files.orders.Read.options;
import static io.evenfeed.files.orders.Read.plan;
import static io.evenfeed.files.orders.Read.shown;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that have a wrong reading, and their neighbours that must still be read. */
class WrongOrdersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Order,Product,Qty¶1,A,10¶2,A,8¶,A Total,18¶3,B,14¶,B Total,14¶,Grand Total,32      | /{A=18, B=14}
            Line,Product,Qty¶L,A,18¶L,B,14¶L,Shift total,32                                    | L/{A=18, B=14}
            Line,Product,Qty¶L,A,18¶L,B,14¶L,,32¶M,A,5¶M,,5                                    | L/{A=18, B=14} M/{A=5}
            Line,Product,Qty¶L,A,18¶L,B,14¶L,Totaal,32¶L,C,1¶L,合計,33                          | L/{A=18, B=14, C=1}
            S,Order,Product,Qty¶,1,A,10¶,2,A,8¶*,,A,18¶,3,B,14¶*,,B,14¶**,,,32                 | /{A=18, B=14}
            Product,Qty¶A,10¶A,8¶* A,18¶B,14¶* B,14¶**,32                                      | /{A=18, B=14}
            Order,Product,Qty¶1,A,10¶2,A,8¶Zwischensumme,A,18¶3,B,14¶Ergebnis,B,14             | /{A=18, B=14}
            Line,A,B¶L,1,2¶M,3,4¶Razem,4,6                                                     | L/{A=1, B=2} M/{A=3, B=4}
            Product,Qty¶A,10¶B,10¶C,20                                                         | /{A=10, B=10, C=20}
            Order,Product,Qty,Notes¶1,A,10,x¶2,A,10,y¶3,A,20,                                  | /{A=40}
            Product,Qty,Rush¶A,10,¶B,10,*                                                      | /{A=10, B=10}
            Product,Qty¶A,10¶Total Care,7                                                      | /{A=10, Total Care=7}
            Product,Qty,Notes,Description,Order¶A,1,2027-03-01,L1,20270301¶A,2,done,L2,20270302 | /{A=3}
            Date,Product,Qty,Created¶2027-03-01,A,1,2027-01-05¶2027-03-01,A,2,2027-01-06       | /2027-03-01{A=3}
            Product,Qty,Bsc start,UoM,System Status¶A,1,2027-03-01 06:00,PC,REL PRT¶B,2,2027-03-01 09:00,EA,REL MACM | /{A=1, B=2}
            Product,Qty,Colour,Product line¶A,1,red,Doors¶A,2,blue,Hoods                       | /{A=3}
            Order,Product,Qty¶Doors,,¶1,A,1¶Hoods,,¶2,B,2                                      | /{A=1, B=2}
            Line,Order,Hatch,Estate¶L,1,10,20¶L,2,30,40¶L,3,5,5                                | L/{Estate=65, Hatch=45}
            Line,Hatch,Estate¶L,1234,56                                                        | L/{Estate=56, Hatch=1234}
            Product,Size,Bin,Packaging,Qty¶A,3/4,10-11-12,box,1¶B,1/2,10-11-13,pallet,2        | /{A=1, B=2}
            Order,Product,Qty¶1,A,18¶*,A,18¶2,B,0¶,B Total,0                                   | /{A=18, B=0}
            Line,Product,Qty¶L,A,18¶L,B,14¶* L,B,32                                            | L/{A=18, B=14}
            Line,Product,Qty,UoM¶L,A,1,PC¶M,A,1,¶M,B,2,KG¶M,C,4,¶M,D,8,kg                       | L/{A=1} M/{A=1, B=2, C=4, D=8}
            Line,Qty A,Qty B¶L,1,2                                                             | L/{Qty A=1, Qty B=2}
            Line,Bolts,Nuts¶L,1200,30¶M,1500,20                                                | L/{Bolts=1200, Nuts=30} M/{Bolts=1500, Nuts=20}
            """)
    void whatHasOneReadingIsRead(String table, String orders) {
        assertThat(shown(plan(table))).isEqualTo(orders);
    }

    /** The last column is what the first release read. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Order,Product,Qty¶1,A,10¶2,A,8¶,A,18              | row 4: this may be a subtotal  | subtotals=read  | /{A=36}
            Order,Product,Qty¶1,A,10¶2,B,8¶,Jumlah,18         | the first with nothing in column A (Order) | subtotals=read | /{A=10, B=8, Jumlah=18}
            Product,Qty¶A,10¶B,10¶Total Care,20               | has the words Total Care       | subtotals=read  | /{A=10, B=10, Total Care=20}
            Product,Qty¶A,10¶A Total,11                       | not the sum of the rows above  | subtotals=read  | /{A=10, A Total=11}
            Product,Qty,Status¶A,1,Released¶B,2,Planned       | row 3, column C (Status)       | ignore=Status   | /{A=1, B=2}
            Product,Qty,Stand¶A,1,storniert                   | not to be built                | ignore=Stand    | /{A=1}
            Product,Qty,System Status¶A,1,TECO PRT            | not to be built                | ignore=3        | /{A=1}
            Product,Qty,Cancelled¶A,1,¶A,2,x                  | --where Cancelled=VALUE        | ignore=Cancelled | /{A=3}
            Product,Qty,UoM¶A,18,PC¶A,2,PAL                   | looks like a unit of measure   | ignore=UoM      | /{A=20}
            Product,Qty,Per¶A,18,each¶B,2,box                 | looks like a unit of measure   | ignore=Per      | /{A=18, B=2}
            Product,Qty,When¶A,1,03/15/2027¶A,2,03/16/2027    | --column date=When             | ignore=When     | /{A=3}
            Product,Qty,When¶A,1,01.03.¶A,2,02.03.            | looks like a date              | ignore=When     | /{A=3}
            Product,Qty,Where¶A,1,L1¶A,2,L2                   | --column line=Where            | ignore=Where    | /{A=3}
            Product,Qty,Prod. cell¶A,1,North¶A,2,South        | looks like a line              | ignore=3        | /{A=3}
            Product,Qty,Team¶A,1,early¶A,2,late               | looks like a shift             | ignore=Team     | /{A=3}
            Order,Product,Qty¶Early shift,,¶1,A,1¶Late shift,,¶2,A,2 | row 4: the heading Late shift | ignore-headings | /{A=3}
            Order,Product,Qty¶1,A,1¶Date: 2027-03-02,,¶2,A,2  | --ignore-headings              | ignore-headings | /{A=3}
            Line,Drawing no,Lotsize¶L,4711,18                 | looks like a column of codes   | counts=2        | L/{Drawing no=4711, Lotsize=18}
            Line,Ding,Zahl¶L,4711,18¶L,4712,14                | look like part numbers         | counts=Ding     | L/{Ding=9423, Zahl=32}
            Line,Assembly,Build¶L,471,18¶L,55012,14           | look like part numbers         | counts=2        | L/{Assembly=55483, Build=32}
            Product,Qty¶A,18¶B,14¶All,32                      | is called All                  | subtotals=read  | /{A=18, All=32, B=14}
            Product,Row,Qty¶A,Plan,18¶A,Actual,17             | looks like a status            | ignore=Row      | /{A=35}
            Line,Product,Qty,UoM¶L,A,1,PC¶M,A,1,KG¶M,B,2,PC   | row 4, column D (UoM)          | ignore=UoM      | L/{A=1} M/{A=1, B=2}
            Product,Qty,Grade¶A,1,2¶A,1,*                     | and has a star                 | subtotals=read  | /{A=2}
            Line,Lauf,Body¶L,1,3¶L,2,5¶L,3,3                  | numbers the rows               | counts=Lauf     | L/{Body=11, Lauf=6}
            Line,Body,Qty wanted¶L,3,18                       | looks like the quantity        | counts=3        | L/{Body=3, Qty wanted=18}
            Line,Description,Mon,Tue¶L,Door,1,2               | looks like a day               | counts=Mon counts=Tue | L/{Mon=1, Tue=2}
            """)
    void whatHasTwoReadingsIsRefusedAndAFlagGivesTheFirstRelease(
            String table, String cause, String flags, String orders) {
        assertRefused(() -> plan(table), cause);
        assertThat(shown(plan(table, options(flags)))).isEqualTo(orders);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Order,Product,Qty¶1,A,10¶2,A,8¶,A,18¶3,B,4¶,B,4               | subtotals=skip                 | /{A=18, B=4}
            Product,Qty,Status¶A,1,Released¶A,2,Done¶B,4,Open¶Total,7,    | where:status=released          | /{A=1}
            Product,Qty,Status¶A,1,Released¶A,2,Done¶B,4,Open¶Total,7,    | where:Status!=Done             | /{A=1, B=4}
            Product,Qty,Status¶A,1,Released¶A,2,Done¶B,4,Open             | where:3=Open where:3=Done where:Product=B | /{B=4}
            Line,Product,Qty¶L,A,1¶,B,2¶M,A,4¶,B,8                        | where:Line=M                   | M/{A=4, B=8}
            Product,Qty,When¶A,1,15.03.2027¶A,2,16.03.2027                | where:When=2027-03-16          | /{A=2}
            Product,Qty,Status¶A,oops,Done¶B,4,Open                       | where:Status=Open              | /{B=4}
            Product,Qty,Cancelled¶A,1,¶A,2,x                              | where:Cancelled=               | /{A=1}
            Product,Qty¶A,¶B,4                                            | blank=zero                     | /{A=0, B=4}
            Product,Qty¶A,¶B,4                                            | blank=skip                     | /{B=4}
            """)
    void flagsChooseRows(String table, String flags, String orders) {
        assertThat(shown(plan(table, options(flags)))).isEqualTo(orders);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Product,Qty¶A,1          | where:Status=Open | --where Status names no column
            Product,Qty¶A,1          | where:Product=B   | --where leaves none
            Product,Qty¶A,1          | where:Product     | write COLUMN=VALUE
            {"counts": {"A": 1}}     | where:line=L      | this file has whole orders
            Product,Qty¶A,¶B,4       | ignore-headings   | --blank-quantity zero or skip
            """)
    void aChoiceThatCannotBeMadeIsRefused(String table, String flags, String cause) {
        assertRefused(() -> plan(table, options(flags)), cause);
    }
}
