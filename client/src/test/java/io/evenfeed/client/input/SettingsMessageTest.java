package io.evenfeed.client.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.client.json.JsonText;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.calendar.Shift;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Single quotes stand for double ones. */
class SettingsMessageTest {
    private static final String EARLY = "'name':'early','days':['MON'],'start':'06:00','end':'14:00'";
    private static final String WHOLE = """
            {'line':'L','type':'configure','revision':3,'merge':true,'settings':{'taktSeconds':90,'minTaktSeconds':0.5,\
            'wipLimit':12,'atEnd':'carry','continuous':false,'calendar':{'zone':'Europe/Berlin','shifts':[{'name':'night',\
            'days':['MON','TUE'],'start':'22:00','end':'06:00:30','breaks':[{'start':'02:00','end':'02:30'}]}],\
            'closed':['2026-12-25','2027-01-01'],'extra':[{'name':'x','date':'2027-01-02','start':'06:00','end':'10:00'}]}}}""";

    @Test
    void everyFieldIsRead() {
        Shift night = new Shift(
                "night",
                LocalTime.of(22, 0),
                LocalTime.of(6, 0, 30),
                List.of(new Shift.Break(LocalTime.of(2, 0), LocalTime.of(2, 30))));
        GivenSettings.GivenCalendar calendar = new GivenSettings.GivenCalendar(
                ZoneId.of("Europe/Berlin"),
                List.of(new ShiftCalendar.Weekly(Set.of(DayOfWeek.MONDAY, DayOfWeek.TUESDAY), night)),
                new TreeSet<>(Set.of(LocalDate.of(2026, 12, 25), LocalDate.of(2027, 1, 1))),
                new TreeMap<>(Map.of(
                        LocalDate.of(2027, 1, 2),
                        List.of(new Shift("x", LocalTime.of(6, 0), LocalTime.of(10, 0), List.of())))));
        GivenSettings settings = new GivenSettings(
                Duration.ofSeconds(90),
                12,
                Duration.ofMillis(500),
                LineSettings.AtEnd.CARRY,
                false,
                calendar,
                null,
                null);

        assertThat(event(WHOLE)).isEqualTo(new LineEvent.Configure("L", settings, true, 3L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                WHOLE,
                "{'line':'L','type':'configure','settings':{}}",
                "{'line':'L','type':'configure','merge':true,'settings':{'calendar':{'closed':[]}}}",
                "{'line':'L','type':'configure','merge':true,'settings':{'calendar':{'shifts':[],'extra':[]}}}"
            })
    void anEventIsWrittenAsItWasRead(String message) {
        assertThat(new String(EventMessage.write(event(message)), UTF_8)).isEqualTo(message.replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'TAKT_SECONDS':'90','at-end':' Close','Continuous':1,'wipLimit':null,'owner':'Ana'}",
                "{'taktSeconds':9e1,'atEnd':'CLOSE','continuous':'true','calendar':null}",
                "'{\\'taktSeconds\\':90,\\'atEnd\\':\\'close\\',\\'continuous\\':true}'"
            })
    void ordinaryFormsGiveTheSameSettings(String json) {
        assertThat(settings(json))
                .isEqualTo(new GivenSettings(
                        Duration.ofSeconds(90), null, null, LineSettings.AtEnd.CLOSE, true, null, null, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'taktSecond':90}                        | the field is called taktSeconds
            {'takt':90}                              | the field is called taktSeconds
            {'minTakt':60,'taktSeconds':90}          | the field is called minTaktSeconds
            {'maxWip':4}                             | the field is called wipLimit
            {'onEnd':'carry'}                        | the field is called atEnd
            {'continous':true}                       | the field is called continuous
            {'calender':{}}                          | the field is called calendar
            {'calendar':{'timezone':'UTC'}}          | the field is called zone
            {'calendar':{'holidays':[]}}             | the field is called closed
            {'calendar':{'shift':[]}}                | the field is called shifts
            {'calendar':{'overtime':[]}}             | the field is called extra
            {'calendar':{'shifts':[{'break':[]}]}}   | the field is called breaks
            {'merge':true}                           | put it beside them
            {'shifts':[]}                            | put it inside calendar
            {'rules':[]}                             | the field is called sequenceRules
            {'frozenUnits':1001}                     | the limit is 1,000
            {'frozenZone':3}                         | the field is called frozenUnits
            {'taktSeconds':0}                        | taktSeconds is 0
            {'minTaktSeconds':'fast'}                | minTaktSeconds is fast
            {'wipLimit':0}                           | wipLimit is 0
            {'atEnd':'drop'}                         | it is finish, carry or close
            {'continuous':'maybe'}                   | continuous is maybe
            {'calendar':[]}                          | calendar is a list
            {'calendar':{'zone':'Mars/Olympus'}}     | Mars/Olympus
            {'calendar':{'closed':'2027-01-01'}}     | it should be a list
            {'calendar':{'closed':['1.1.2027']}}     | a closed day is 1.1.2027
            {'calendar':{'shifts':[{'name':'a','start':'06:00','end':'14:00'}]}} | days is missing from shift a
            {'calendar':{'shifts':[{'name':'a','days':'MON','end':'14:00'}]}}    | start is missing from shift a
            {'calendar':{'extra':[{'name':'a','start':'06:00','end':'14:00'}]}}  | date is missing from shift a
            {'calendar':{'extra':[{'name':'a','start':'6','end':'14:00'}]}}      | start of shift a is 6
            []                                       | settings is a list
            """)
    void aFaultIsRefusedWithItsCause(String json, String cause) {
        assertThatThrownBy(() -> settings(json)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'taktSeconds':90               | settings is missing
            'settings':{},'partial':true   | the field is called merge
            'settings':{},'rev':2          | the field is called revision
            'settings':{},'revision':-1    | revision is -1
            """)
    void aFaultBesideTheSettingsIsRefused(String fields, String cause) {
        assertThatThrownBy(() -> event("{'line':'L','type':'configure'," + fields + "}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void eachListIsTakenUpToItsLimit() {
        assertLimit(100, count -> "'shifts':" + list(count, "{" + EARLY + "}"));
        assertLimit(366, count -> "'extra':" + list(count, "{'date':'2027-01-02'," + EARLY + "}"));
        assertLimit(1_000, count -> "'closed':" + list(count, "'2027-01-01'"));
        assertLimit(
                12,
                count -> "'shifts':[{" + EARLY + ",'breaks':" + list(count, "{'start':'07:00','end':'07:05'}") + "}]");
        assertLimit(64, count -> "'shifts':[{" + EARLY.replace("early", "😀".repeat(count)) + "}]");
    }

    private static void assertLimit(int most, IntFunction<String> field) {
        assertThat(settings("{'calendar':{" + field.apply(most) + "}}").calendar())
                .isNotNull();
        assertThatThrownBy(() -> settings("{'calendar':{" + field.apply(most + 1) + "}}"))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo("over-limit"));
    }

    private static String list(int count, String item) {
        return Collections.nCopies(count, item).toString();
    }

    private static GivenSettings settings(String json) {
        return SettingsMessage.read(JsonText.parse(json.replace('\'', '"')));
    }

    private static LineEvent event(String message) {
        return EventMessage.read(Message.read(message.replace('\'', '"').getBytes(UTF_8)));
    }
}
