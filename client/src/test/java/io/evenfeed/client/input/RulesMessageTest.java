package io.evenfeed.client.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Selection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single quotes stand for double ones. */
class RulesMessageTest {
    private static final String ORDER = """
            {'line':'L','period':'p','counts':{'A':1},'sequenceRules':[\
            {'name':'roof','where':{'sunroof':'yes'},'atMost':1,'in':3},\
            {'name':'lots','products':['A','B'],'minRun':4,'priority':2},\
            {'name':'paint','products':['A'],'neverAfter':['C']}]}""";

    @Test
    void everyKindIsReadAndWrittenBack() {
        assertThat(OrderMessage.read(fields(ORDER)).rules())
                .containsExactly(
                        new Rule("roof", new Selection.Where(Map.of("sunroof", "yes")), new Requirement.AtMost(1, 3)),
                        new Rule("lots", new Selection.Products(Set.of("A", "B")), new Requirement.MinRun(4), 2),
                        new Rule(
                                "paint", new Selection.Products(Set.of("A")), new Requirement.NeverAfter(Set.of("C"))));
        assertThat(new String(OrderMessage.write(OrderMessage.read(fields(ORDER))), UTF_8))
                .isEqualTo(ORDER.replace('\'', '"'));
    }

    @Test
    void aRuleIsReadAsADatabaseWouldGiveIt() {
        assertThat(
                        rules(
                                "[{'NAME':7,'products':4711,'at_most':'1','IN':3.0,'where':null},{'name':'w','where':{'roof':true},'min_run':2}]"))
                .containsExactly(
                        new Rule("7", new Selection.Products(Set.of("4711")), new Requirement.AtMost(1, 3)),
                        new Rule("w", new Selection.Where(Map.of("roof", "true")), new Requirement.MinRun(2)));
    }

    @Test
    void anEmptyListIsNotTheSameAsNone() {
        String amendment = "{'line':'L','period':'p','merge':true%s}";

        assertThat(OrderMessage.readInput(fields(amendment.formatted("")))
                        .given()
                        .sequenceRules())
                .isNull();
        assertThat(OrderMessage.readInput(fields(amendment.formatted(",'sequenceRules':[]")))
                        .given()
                        .sequenceRules())
                .isEmpty();
    }

    @Test
    void aMisnamedFieldOfAnOrderIsStillIgnoredAndGetsAWarning() {
        assertThat(OrderMessage.warnings(fields(ORDER))).isEmpty();
        assertThat(OrderMessage.warnings(fields(ORDER.replace("sequenceRules", "rules"))))
                .extracting(Warning::message)
                .containsExactly("rules is ignored; the field for rules is called sequenceRules");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'products':['A'],'minRun':2                             | name is missing from item 1 of sequenceRules
            'name':'r','minRun':2                                   | in the rule r, a field is missing; give products or where
            'name':'r','products':['A']                             | give atMost with in, minRun or neverAfter
            'name':'r','products':['A'],'where':{'a':'b'},'minRun':2 | products and where are given; a rule has only one of them
            'name':'r','products':['A'],'minRun':2,'neverAfter':'B' | minRun and neverAfter are given
            'name':'r','products':['A'],'atMost':1                  | atMost and in go together
            'name':'r','products':['A'],'minRun':2,'in':3           | atMost and in go together
            'name':'r','products':['A'],'atMost':3,'in':1           | no more than in, which is 1
            'name':'r','products':['A'],'atMost':0,'in':3           | atMost is 0
            'name':'r','products':['A'],'minRun':2.5                | minRun is 2.5
            'name':'r','products':['A'],'minRun':2,'priority':0     | priority is 0
            'name':'r','products':['A'],'minRun':2,'prio':2         | the field is called priority
            'name':'r','products':[],'minRun':2                     | the number of names in products is 0
            'name':'r','where':{},'minRun':2                        | the number of attributes in where is 0
            'name':'r','where':{'a':['x','y']},'minRun':2           | attribute a of where is a list; it should be text
            'name':'r','products':'A','minRun':2},{'name':'r','products':'B','minRun':2 | two sequence rules are named r
            """)
    void aFaultyRuleIsRefusedWithItsCause(String rule, String cause) {
        assertThatThrownBy(() -> rules("[{" + rule + "}]"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void everyLimitHolds() {
        assertLimit(50, count -> list(count, "{'name':%d,'products':'A','minRun':2}"));
        assertLimit(100, count -> "[{'name':'" + "😀".repeat(count) + "','products':'A','minRun':2}]");
        assertLimit(500, count -> "[{'name':'r','products':'A','minRun':" + count + "}]");
        assertLimit(500, count -> "[{'name':'r','products':'A','atMost':1,'in':" + count + "}]");
        assertLimit(1000, count -> "[{'name':'r','products':'A','minRun':2,'priority':" + count + "}]");
        assertLimit(1000, count -> "[{'name':'r','products':'A','neverAfter':" + list(count, "%d") + "}]");
        assertLimit(
                50,
                count -> "[{'name':'r','minRun':2,'where':"
                        + list(count, "'%d':1").replace('[', '{').replace(']', '}') + "}]");
        assertLimit(645, count -> "[{'name':'r','minRun':2,'products':" + list(count, "'%0200d'") + "}]");
    }

    private static void assertLimit(int most, IntFunction<String> rules) {
        assertThat(rules(rules.apply(most))).isNotEmpty();
        assertThatThrownBy(() -> rules(rules.apply(most + 1)))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo("over-limit"));
    }

    private static String list(int count, String item) {
        return IntStream.range(0, count).mapToObj(item::formatted).toList().toString();
    }

    private static List<Rule> rules(String json) {
        return RulesMessage.read(JsonText.parse(json.replace('\'', '"')));
    }

    private static Fields fields(String json) {
        return Fields.of("the order", JsonText.parse(json.replace('\'', '"')));
    }
}
