package io.windlass.solver.structured.pools;

import java.util.Arrays;

/** In one block, the most that holders with limited room can give to requirements that are served in turn. */
final class AwardFlow {
    /** Less than this is rounding. */
    private static final double LEAST_MW = 1e-9;

    /** By holder: the room that no award has taken. */
    final double[] roomMw;
    /** By requirement and holder. */
    final double[][] limitMw;

    final double[][] awardMw;
    /** After a requirement fell short: those whose awards stood in its way, and itself. */
    final boolean[] isReached;

    /** The search's way back: the requirement to which each one would give up room, and at which holder. */
    private final int[] taker;

    private final int[] atHolder;
    private final int[] queue;

    AwardFlow(int requirements, int holders) {
        roomMw = new double[holders];
        limitMw = new double[requirements][holders];
        awardMw = new double[requirements][holders];
        isReached = new boolean[requirements];
        taker = new int[requirements];
        atHolder = new int[requirements];
        queue = new int[requirements];
    }

    /** Meets one more requirement as far as can be, with the earlier ones served as fully as before. Returns what it lacks. */
    double serve(int requirement, double requiredMw) {
        double lackMw = requiredMw - takeRoom(requirement, requiredMw);
        while (lackMw > LEAST_MW) {
            int last = findRoom(requirement);
            if (last < 0) {
                break;
            }
            double movedMw = lackMw;
            for (int giver = last; giver != requirement; giver = taker[giver]) {
                movedMw = Math.min(movedMw, transferableMw(giver, taker[giver], atHolder[giver]));
            }
            movedMw = takeRoom(last, movedMw);
            for (int giver = last; giver != requirement; giver = taker[giver]) {
                awardMw[giver][atHolder[giver]] -= movedMw;
                awardMw[taker[giver]][atHolder[giver]] += movedMw;
            }
            lackMw -= movedMw;
        }
        return lackMw;
    }

    /** From each holder in proportion to what it could give, so that equal holders get equal awards. Returns the sum. */
    private double takeRoom(int requirement, double wantedMw) {
        double freeMw = freeMw(requirement);
        double share = wantedMw < freeMw ? wantedMw / freeMw : 1;
        for (int holder = 0; holder < roomMw.length; holder++) {
            double mw = share * freeMw(requirement, holder);
            awardMw[requirement][holder] += mw;
            roomMw[holder] -= mw;
        }
        return Math.min(wantedMw, freeMw);
    }

    private double freeMw(int requirement) {
        double mw = 0;
        for (int holder = 0; holder < roomMw.length; holder++) {
            mw += freeMw(requirement, holder);
        }
        return mw;
    }

    private double freeMw(int requirement, int holder) {
        double belowLimitMw = limitMw[requirement][holder] - awardMw[requirement][holder];
        return roomMw[holder] < belowLimitMw ? roomMw[holder] : belowLimitMw;
    }

    private double transferableMw(int giver, int receiver, int holder) {
        return Math.min(awardMw[giver][holder], limitMw[receiver][holder] - awardMw[receiver][holder]);
    }

    /** The nearest requirement that could give way, since it has room elsewhere; −1 if there is none. */
    private int findRoom(int requirement) {
        Arrays.fill(isReached, false);
        isReached[requirement] = true;
        queue[0] = requirement;
        for (int next = 0, end = 1; next < end; next++) {
            int receiver = queue[next];
            if (freeMw(receiver) > LEAST_MW) {
                return receiver;
            }
            for (int giver = 0; giver < isReached.length; giver++) {
                for (int holder = 0; holder < roomMw.length && !isReached[giver]; holder++) {
                    if (transferableMw(giver, receiver, holder) > LEAST_MW) {
                        isReached[giver] = true;
                        taker[giver] = receiver;
                        atHolder[giver] = holder;
                        queue[end++] = giver;
                    }
                }
            }
        }
        return -1;
    }
}
