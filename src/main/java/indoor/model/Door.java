package indoor.model;

import indoor.plan.PlanDoor;

/**
 * A door, with its position in metres.
 *
 * @param plan what the plan says of it
 */
public record Door(int number, PlanDoor plan, double x, double y, double floor) {
    public String id() {
        return plan.id();
    }
}
