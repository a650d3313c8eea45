package org.jobshop.dsl.problems;

import java.math.BigDecimal;
import java.util.List;
import org.jobshop.engine.model.Words;

/** The words for crews, shares of a person and skills. */
public final class PeopleProblems {
    private PeopleProblems() {}

    public static Problem badCrew(BigDecimal heads) {
        return ProblemKind.BAD_VALUE.saying(
                "A crew is a whole number from 1 up, so " + Problems.plain(heads)
                        + " will not do. For a share of one person, write a percentage after the name, as in: uses Operator 50 %");
    }

    public static Problem badShare(BigDecimal percent) {
        return ProblemKind.BAD_VALUE.saying(
                "A share of one person is a whole percentage from 1 to 100, so " + Problems.plain(percent)
                        + " % will not do. For a third, write 33 %. For two people, write: uses 2 Fitter");
    }

    /** The kind is resource, skill or person. */
    public static Problem crewTooLarge(BigDecimal heads, String name, String kind, int count) {
        String advice =
                switch (kind) {
                    case "resource" -> "its count is " + count + ". Raise the count, or ask for fewer.";
                    case "skill" ->
                        "only " + count + (count == 1 ? " person has" : " people have")
                                + " this skill. Give it to more people, or ask for fewer.";
                    default -> "that is one person. Ask for a skill that enough people have, or for one.";
                };
        return ProblemKind.NEVER_FITS
                .saying("This needs " + Problems.plain(heads) + " of " + name + " at once, but " + advice)
                .because(Cause.MISSPELT, String.valueOf(count));
    }

    public static Problem tooFewPeople(
            String step, String machine, List<String> skills, int seats, List<String> people) {
        return ProblemKind.NEVER_FITS.saying(
                "Step " + step + " on " + machine + " needs " + seats + " people at once as "
                        + Words.listed(skills, "and") + ", but only " + Words.listed(people, "and")
                        + " can do that. Nobody fills two places on one step, so give a skill to somebody else, or remove a 'uses'.");
    }

    public static Problem misspeltSkill(String skill, String used) {
        return ProblemKind.NO_EFFECT
                .saying("No step uses the skill " + skill + ". Did you mean " + used + "?")
                .because(Cause.MISSPELT, used);
    }
}
