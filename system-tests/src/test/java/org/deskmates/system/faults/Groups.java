package org.deskmates.system.faults;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.TopicPartition;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Unchecked;

/** The services' consumer groups. */
record Groups(Admin admin) {
    /** The number of consumers, or -1 during a rebalance. */
    int members(Service service) {
        ConsumerGroupDescription group = describe(service);
        boolean settled = group.groupState() == GroupState.STABLE || group.groupState() == GroupState.EMPTY;
        return settled ? group.members().size() : -1;
    }

    Map<TopicPartition, OffsetAndMetadata> committed(Service service) {
        return Unchecked.get(() -> admin.listConsumerGroupOffsets(service.toString())
                .partitionsToOffsetAndMetadata()
                .get());
    }

    /** The end of each partition that the group reads, or has ever committed. */
    Map<TopicPartition, Long> ends(Service service) {
        Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
        committed(service).keySet().forEach(partition -> wanted.put(partition, OffsetSpec.latest()));
        describe(service).members().stream()
                .flatMap(member -> member.assignment().topicPartitions().stream())
                .forEach(partition -> wanted.put(partition, OffsetSpec.latest()));
        Map<TopicPartition, Long> ends = new HashMap<>();
        Unchecked.get(() -> admin.listOffsets(wanted).all().get())
                .forEach((partition, end) -> ends.put(partition, end.offset()));
        return ends;
    }

    long lag(Service service) {
        return behind(service, ends(service));
    }

    /** How many records the group has yet to commit before these offsets. */
    long behind(Service service, Map<TopicPartition, Long> offsets) {
        Map<TopicPartition, OffsetAndMetadata> committed = committed(service);
        OffsetAndMetadata start = new OffsetAndMetadata(0);
        return offsets.entrySet().stream()
                .mapToLong(end -> Math.max(
                        0,
                        end.getValue()
                                - committed.getOrDefault(end.getKey(), start).offset()))
                .sum();
    }

    /** The group must be empty. */
    void rewind(Service service) {
        Map<TopicPartition, OffsetAndMetadata> zeros = new HashMap<>(committed(service));
        zeros.replaceAll((partition, offset) -> new OffsetAndMetadata(0));
        Unchecked.get(() ->
                admin.alterConsumerGroupOffsets(service.toString(), zeros).all().get());
    }

    private ConsumerGroupDescription describe(Service service) {
        return Unchecked.get(() -> admin.describeConsumerGroups(List.of(service.toString()))
                        .all()
                        .get())
                .get(service.toString());
    }
}
