package io.evenfeed.dispatcher.http;

import static io.evenfeed.dispatcher.http.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class DashboardRulesIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String FITS = "document.documentElement.scrollWidth <= innerWidth";

    private final Browser browser = Browser.start();
    private final Plant plant = new Plant();
    private final HttpEndpoints server = new HttpEndpoints("127.0.0.1", 0, plant.board, plant::ask);

    @AfterEach
    void stop() {
        try (browser;
                server) {
            assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("status of 400"));
        }
    }

    @Test
    void aLineSaysItsRulesInWordsAndMarksEachViolationAlsoBehindAHeldUnit() {
        plant.configure("l", """
                {'frozenUnits':4,'sequenceRules':[{'name':'%s','products':['A'],'atMost':1,'in':2},
                 {'name':'%s','where':{'colour':'red'},'neverAfter':['B','C'],'priority':2}]}""".formatted(MARKUP, "W".repeat(100)));
        // The most even order is AABAA.
        plant.order("{'line':'l','period':'p','counts':{'A':4,'B':1},'wipLimit':2,"
                + "'sequenceRules':[{'name':'lots','products':['A'],'minRun':2}]}");
        browser.open(server.url(), 390, 844);
        eventually(() -> assertThat(browser.text(".card.rules")).contains("2 violations of its sequence rules"));
        browser.find(".card").click();

        eventually(() -> assertThat(browser.texts("#rules td .note"))
                .containsExactly(
                        "A: at most 1 of any 2 units in a row",
                        "Units with colour = red: never directly after B or C (priority 2)",
                        "Not in the line’s settings. See the period’s order."));
        assertThat(browser.texts("#rules td:last-child")).containsExactly("! 2", "✓ None", "✓ None");
        assertThat(browser.texts("#latest .chip")).containsExactly("A", "A! " + MARKUP);
        assertThat(browser.texts("#next .chip")).containsExactly("B", "A", "A! " + MARKUP);
        assertThat(browser.texts("#coming tr:last-child .rules")).containsExactly("! " + MARKUP);

        assertThat(browser.find("#latest .marked").getAccessibleName()).isEqualTo("Unit 2, A, breaks " + MARKUP);
        browser.find("#latest .marked").sendKeys(Keys.TAB);
        assertThat(browser.find("#next .reason").isDisplayed()).isTrue();
        assertThat(browser.find("#latest .reason").isDisplayed()).isFalse();
        assertThat(browser.texts("main img")).isEmpty();
        assertThat(browser.evaluate(FITS)).isEqualTo("true");

        plant.hold("l", "B");
        eventually(() -> assertThat(browser.texts("#next .chip")).containsExactly("A", "A! " + MARKUP));
    }

    @Test
    void thePlannerAddsAndRemovesRulesAndKeepsThemInItsAddress() {
        browser.open(server.url() + "#/planner?counts=A%3D4+B%3D1", 390, 844);
        browser.find("summary").click();
        add(MARKUP, "atMost", "A", "in", "2");
        add("lots", "minRun", "A", "minRun", "2");
        add("paint", "neverAfter", "X, Y", "neverAfter", "B");

        eventually(() -> assertThat(browser.texts("#rules td:last-child")).containsExactly("! 2", "✓ None", "✓ None"));
        assertThat(browser.texts("#rules .strip .chip")).containsExactly("A", "A! " + MARKUP, "B", "A", "A! " + MARKUP);
        assertThat(browser.texts("#even .mark")).hasSize(2);
        assertThat(browser.text(".results .advice")).contains(MARKUP + " cannot be kept", "paint selects no unit");
        assertThat(browser.texts("main img")).isEmpty();
        assertThat(browser.evaluate(FITS)).isEqualTo("true");

        browser.driver().navigate().refresh();
        browser.find("#rule-list button").click();
        assertThat(browser.texts("#rule-list .note"))
                .containsExactly("A: in runs of at least 2", "X or Y: never directly after B");
        eventually(() -> assertThat(browser.text("#rules h2")).isEqualTo("Every rule is kept"));
        add("lots", "atMost", "A", "atMost", "4");
        eventually(() -> assertThat(browser.text("#message")).contains("in the rule lots, atMost is 4"));
    }

    private void add(String name, String kind, String products, String field, String value) {
        type("rule", name);
        browser.find("option[value=" + kind + "]").click();
        type("products", products);
        type(field, value);
        browser.find("#rule-form form button").click();
    }

    private void type(String field, String text) {
        browser.find("[name=" + field + "]").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }
}
