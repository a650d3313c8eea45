package org.jobshop.benchmark;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** The calendars of a generated plant, and the dates of instants that are counted in two-shift working minutes. */
final class WorkingTime {
    static final int DAY = 16 * 60;
    static final LocalDateTime START = LocalDateTime.of(2027, 3, 1, 6, 0);
    static final LocalDateTime NOW = START.plusHours(4);
    private static final LocalDate HOLIDAY = START.toLocalDate().plusDays(2);

    static final String CALENDARS = """
            calendar Days { mon .. fri 06:00 .. 10:00, 10:30 .. 16:30  closed %1$s }
            calendar TwoShifts { mon .. fri 06:00 .. 22:00  closed %1$s  open %2$s 06:00 .. 12:00 }
            calendar SixDays { mon .. sat 05:00 .. 23:00  closed %1$s }
            """.formatted(HOLIDAY, START.toLocalDate().plusDays(5));

    enum Calendar {
        DAYS("Days", 50),
        TWO_SHIFTS("TwoShifts", 80),
        SIX_DAYS("SixDays", 108);

        final String title;
        /** Its weekly hours over those of two shifts. */
        final double share;

        Calendar(String title, int weeklyHours) {
            this.title = title;
            share = weeklyHours / 80.0;
        }
    }

    private WorkingTime() {}

    static LocalDateTime after(double workingMinutes) {
        long minutes = Math.round(workingMinutes);
        LocalDateTime day = START;
        for (long left = minutes / DAY; left > 0; ) {
            day = day.plusDays(1);
            if (day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0
                    && !day.toLocalDate().equals(HOLIDAY)) {
                left--;
            }
        }
        return day.plusMinutes(minutes % DAY);
    }

    static String text(LocalDateTime instant) {
        return instant.toLocalDate() + " " + instant.toLocalTime();
    }
}
