package org.deskmates.survey.insight.web;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.survey.insight.Insight;
import org.deskmates.survey.insight.Point;
import org.deskmates.survey.insight.Sociogram;
import org.deskmates.survey.insight.changes.ClassRounds;
import org.deskmates.survey.insight.changes.RoundTies;

/**
 * Who chose whom in one round. Pupils who have left since are counted, but neither named nor drawn.
 *
 * @param numbers of the rounds to choose from
 */
public record ShownRound(
        RoundTies ties, List<Integer> numbers, Insight insight, Sociogram sociogram, List<StandingThen> fewestFirst) {

    public record StandingThen(Insight.Standing pupil, int timesChosen, int namesGiven, int mutual, int goodClassmate) {
        public int choosersGone() {
            return timesChosen - pupil.chosenBy().size();
        }

        public int choicesGone() {
            return namesGiven - pupil.chose().size();
        }
    }

    static ShownRound of(ClassRounds all, RoundTies round) {
        Map<String, Point> places = Insight.places(all.pupils(), all.usualChoices());
        Insight ofThePresent = Insight.of(all.pupilsIn(round), round.choices(), places);
        Set<String> choseALeaver = ofThePresent.pupils().stream()
                .filter(pupil -> round.namesGiven(all.numberOf(pupil.pupil()))
                        > pupil.chose().size())
                .map(Insight.Standing::pupil)
                .collect(Collectors.toSet());
        Insight insight = new Insight(
                ofThePresent.pupils(),
                all.figuresOf(round).unchosen(),
                ofThePresent.cliques().stream()
                        .filter(clique -> Collections.disjoint(clique, choseALeaver))
                        .toList(),
                ofThePresent.unanswered());
        return new ShownRound(
                round,
                all.rounds().stream()
                        .filter(other -> other.hasNames() || other.equals(round))
                        .map(RoundTies::number)
                        .toList(),
                insight,
                Sociogram.of(insight, places.values()),
                insight.pupils().stream()
                        .map(pupil -> standing(pupil, round, all.numberOf(pupil.pupil())))
                        .sorted(Comparator.comparingInt(StandingThen::timesChosen))
                        .toList());
    }

    private static StandingThen standing(Insight.Standing pupil, RoundTies round, int number) {
        return new StandingThen(
                pupil,
                round.timesChosen(number),
                round.namesGiven(number),
                round.mutualChoices(number),
                round.timesGoodClassmate(number));
    }

    public boolean anyRejections() {
        return insight.pupils().stream().anyMatch(pupil -> pupil.rejectedBy() > 0);
    }
}
