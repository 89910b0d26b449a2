package org.deskmates.launcher.stack;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** This machine as other devices see it. */
final class Network {
    private Network() {}

    /** The address that a phone in the classroom most likely reaches: not a tunnel's, nor a container bridge's. */
    static Optional<String> address() throws SocketException {
        List<NetworkInterface> adapters = new ArrayList<>();
        for (NetworkInterface adapter : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            if (adapter.isUp() && !adapter.isLoopback() && !adapter.isPointToPoint()) {
                adapters.add(adapter);
            }
        }
        return adapters.stream()
                .sorted(Comparator.comparing(
                                (NetworkInterface adapter) -> !adapter.getName().matches("(en|eth|wl).*"))
                        .thenComparing(NetworkInterface::getIndex))
                .flatMap(NetworkInterface::inetAddresses)
                .filter(address -> address instanceof Inet4Address && !address.isLinkLocalAddress())
                .map(InetAddress::getHostAddress)
                .findFirst();
    }
}
