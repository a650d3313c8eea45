package org.jobshop.engine.model;

import java.util.List;

/**
 * Somebody whom steps take by skill.
 *
 * @param skills indices of resources. Such a resource is always open, and its count is that of its people.
 */
public record Person(String name, Availability availability, List<Integer> skills) {
    public Person {
        skills = List.copyOf(skills);
    }

    public Person withAvailability(Availability other) {
        return new Person(name, other, skills);
    }
}
