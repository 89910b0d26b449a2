package org.deskmates.system.faults;

import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.AlterConfigOp.OpType;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Topics;
import org.deskmates.system.harness.Unchecked;

/** The topics come back otherwise than a service left them. */
final class Replays {
    private Replays() {}

    static Fault offsetsRewound() {
        List<Service> inOrder = List.of(Service.MATCHING, Service.PLACEMENT, Service.ORIENTATION, Service.SURVEY);
        List<String> names = inOrder.stream().map(Service::toString).toList();
        return new Fault("all offsets rewound to zero", Stage.WHOLE, site -> {
            site.holding(names, () -> {
                List<ProcessHandle> services = names.stream().map(site::process).toList();
                site.strikeAtBacklog(Stage.WHOLE, () -> services.forEach(ProcessHandle::destroy));
                services.forEach(site::awaitEnd);
                for (Service service : inOrder) {
                    site.await("an empty group", () -> site.groups.members(service) == 0);
                    site.groups.rewind(service);
                }
            });
            for (Service service : inOrder) {
                Map<TopicPartition, Long> ends = site.groups.ends(service);
                site.await(service + " to replay", () -> site.groups.behind(service, ends) == 0);
            }
        });
    }

    /** Holds on until a layout that survey-service has never seen is gone from the topic. */
    static Fault layoutsCompactedWhileSurveyServiceIsDown() {
        String survey = Service.SURVEY.toString();
        return new Fault(
                "layouts compacted while survey-service is down",
                Stage.WHOLE,
                site -> site.holding(List.of(survey), () -> {
                    Set<String> unseen = killWithPlansInFlight(site, site.process(survey));
                    site.await(
                            "their layouts",
                            () -> site.tap.waitingIn(Stage.ORIENTATION).stream().noneMatch(unseen::contains));
                    site.awaitTap();
                    configure(site, Map.of("segment.ms", "100", "min.cleanable.dirty.ratio", "0"));
                    compactAwayOneOf(site.stack().topics(), unseen);
                    configure(site, Map.of("segment.ms", "21600000", "min.cleanable.dirty.ratio", "0.5"));
                }));
    }

    private static Set<String> killWithPlansInFlight(Site site, ProcessHandle survey) {
        Set<String> unseen = new HashSet<>();
        site.strikeAtBacklog(Stage.WHOLE, () -> {
            site.await(
                    "several revisions of a class",
                    () -> site.tap.waitingIn(Stage.ORIENTATION).size() >= 24);
            survey.destroyForcibly();
            site.awaitEnd(survey);
            unseen.addAll(site.tap.waitingIn(Stage.ORIENTATION));
        });
        return unseen;
    }

    /** Only closed segments are compacted, and only a write closes one: here, tombstones for keys without a class. */
    private static void compactAwayOneOf(Topics topics, Set<String> plans) {
        Patience.await("compaction").pollInterval(Duration.ofSeconds(2)).until(() -> {
            topics.sendTombstoneToEachPartition(Tap.LAYOUTS, "no/such/class");
            Set<String> left = topics.read(Tap.LAYOUTS).stream()
                    .map(event -> event.header("ce_subject"))
                    .collect(Collectors.toSet());
            return !left.containsAll(plans);
        });
    }

    private static void configure(Site site, Map<String, String> settings) {
        Collection<AlterConfigOp> changes = settings.entrySet().stream()
                .map(setting -> new AlterConfigOp(new ConfigEntry(setting.getKey(), setting.getValue()), OpType.SET))
                .toList();
        ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, Tap.LAYOUTS);
        Unchecked.get(() -> site.groups
                .admin()
                .incrementalAlterConfigs(Map.of(topic, changes))
                .all()
                .get());
    }
}
