package org.jobshop.dsl.ide.assist;

import java.util.List;

/** Whole statements with blanks to fill in. Each is correct syntax as it stands. */
final class Templates {
    /** It is offered wherever a statement of its rule may start. */
    record Template(String rule, String purpose, String text) {
        String keyword() {
            return text.substring(0, text.indexOf(' '));
        }
    }

    static final List<Template> ALL = List.of(
            new Template("Machine", "with a calendar", "machine ${Name} { calendar ${Days} }"),
            new Template("Machine", "several alike", "machine ${Name} { count ${2} }"),
            new Template("Machine", "an oven or a bath", "machine ${Name} { holds ${100} }"),
            new Template("Supplier", "of outside work", "supplier ${Name} { calendar ${Days} }"),
            new Template("Person", "with skills", "person ${Name} { calendar ${Days}  skills ${Skill} }"),
            new Template("Material", "with its stock", "material ${Name} { stock ${0} }"),
            new Template("Arrival", "an amount at a time", "arrives ${10} ${24 h}"),
            new Template("Speed", "as a share of the usual", "speed ${80} %"),
            new Template("Stopped", "with pieces left", "stopped ${step} left ${1}"),
            new Template("MachineGroup", "of machines", "group ${Name} { ${First}, ${Second} }"),
            new Template("SharedResource", "of people or tools", "resource ${Name} { count ${1} }"),
            new Template(
                    "Calendar",
                    "of weekday shifts",
                    "calendar ${Days} {\n  mon .. fri ${06:00} .. ${14:00}${cursor}\n}"),
            new Template(
                    "Part", "with a first step", "part ${Name} {\n  op ${step} on ${Machine} takes ${1}${cursor}\n}"),
            new Template(
                    "Part",
                    "with two routes",
                    "part ${Name} {\n  route ${First} {\n    op on ${Machine} takes ${1}${cursor}\n  }\n"
                            + "  route ${Second} {\n    op on ${Other} takes ${2}\n  }\n}"),
            new Template(
                    "Route", "with a first step", "route ${Name} {\n  op ${step} on ${Machine} takes ${1}${cursor}\n}"),
            new Template("Operation", "on a machine", "op ${step} on ${Machine} takes ${1}"),
            new Template("Operation", "with a setup", "op ${step} on ${Machine} takes ${1} setup ${2}"),
            new Template(
                    "Operation",
                    "on one of two machines",
                    "op ${step} on ${Machine} takes ${1} or on ${Other} takes ${2}"),
            new Template("Operation", "at a supplier", "op ${step} on ${Supplier} takes ${3} days"),
            new Template("Order", "with a quantity", "order ${Name} of ${Part} { quantity ${1} }"),
            new Template("Order", "with a due date", "order ${Name} of ${Part} { quantity ${1}  due ${40 h} }"),
            new Template("Table", "that is read in place", "table ${orders} \"${orders.csv}\""),
            new Template("Amendment", "an order", "amend order ${Name} { ${cursor} }"),
            new Template("Amendment", "a step of a part", "amend part ${Name} { op ${step} { ${cursor} } }"),
            new Template("Downtime", "for a time", "down ${Machine} ${8 h} .. ${12 h}"),
            new Template("ExtraHours", "for a time", "overtime ${Machine} ${8 h} .. ${12 h}"),
            new Template("Changeover", "between families", "changeover ${From} -> ${To} ${30 min}"),
            new Template("Vary", "by a share of the time", "vary ${30} %"),
            new Template("Fails", "now and then", "fails every ${80 h} for ${2 h}"),
            new Template("StepPrecedence", "between steps", "precedence {\n  ${first} -> ${second}${cursor}\n}"),
            new Template("LotPrecedence", "between lots", "precedence {\n  ${First} -> ${Second}${cursor}\n}"),
            new Template("ScheduleBlock", "with a goal", "schedule { minimize ${makespan}  effort ${1} }"),
            new Template("LimitsBlock", "with an actual span", "limits { confidence ${95}  actual ${40 h} }"),
            new Template("MixBlock", "for the most profit", "mix { maximize profit }"));

    private Templates() {}
}
