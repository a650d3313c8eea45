package org.jobshop.dsl.problems;

import java.math.BigDecimal;
import java.util.List;
import org.jobshop.engine.model.Words;

/** The words for crews, shares of a person and skills. */
public final class PeopleProblems {
    private static final int MOST_NAMED = 5;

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

    public static Problem tooFewUnits(BigDecimal heads, String resource, int count) {
        String wanted = Problems.plain(heads);
        return tooFew(
                count,
                "This step needs " + wanted + " units of " + resource + " at once, but the shop has only " + count
                        + ". Ask for fewer, or give " + resource + " more: count " + wanted);
    }

    public static Problem tooFewSkilled(BigDecimal heads, String skill, List<String> people) {
        return tooFew(
                people.size(),
                "This step needs " + crew(heads, skill) + ", but only " + Words.some(people, MOST_NAMED)
                        + (people.size() == 1 ? " has" : " have") + " it. Ask for fewer, or give somebody else: skills "
                        + skill);
    }

    public static Problem crewOfOne(BigDecimal heads, String person) {
        return tooFew(
                1,
                person + " is one person, and cannot be a crew of " + Problems.plain(heads)
                        + ". Remove the number, or ask for a skill that enough people have.");
    }

    private static Problem tooFew(int count, String message) {
        return ProblemKind.NEVER_FITS.saying(message).because(Cause.MISSPELT, String.valueOf(count));
    }

    public static Problem neverTogether(
            String step, String machine, BigDecimal heads, String skill, List<String> people) {
        return ProblemKind.NEVER_FITS.saying("Step " + step + " needs " + crew(heads, skill) + ", but too few of "
                + Words.some(people, MOST_NAMED) + " are ever at work together while " + machine
                + " is open. Let their hours overlap, or give the skill to somebody else.");
    }

    private static String crew(BigDecimal heads, String skill) {
        return Problems.plain(heads) + " people with the skill " + skill + " at once";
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
