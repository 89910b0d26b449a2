package org.deskmates.launcher.stack;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.deskmates.launcher.Refusal;

/** Finds and checks TCP ports. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    // Below the range that systems lend to outgoing connections, one of which could take a port during a restart.
    private static final int FIRST = 20_000;
    private static final int LAST = 32_000;
    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private Ports() {}

    /** A port that is free on loopback, and that was not given out before. */
    public static int free() {
        for (int attempt = 0; attempt < 1000; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(FIRST, LAST);
            if (GIVEN.add(port) && canBind(LOOPBACK, port)) {
                return port;
            }
        }
        throw Refusal.failed("found no free port from " + FIRST + " to " + LAST + " on " + LOOPBACK + ".");
    }

    /** Checks a port that the named variable chose. */
    static void claim(String host, int port, String variable) {
        if (!canBind(host, 0)) {
            throw Refusal.badInput("cannot listen on " + host + ". Give --listen an address of this machine.");
        }
        if (!GIVEN.add(port) || !canBind(host, port)) {
            throw Refusal.failed("port " + port + " is in use or not allowed. Set " + variable + " to a free port.");
        }
    }

    static boolean isListening(int port) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(InetAddress.getAllByName(LOOPBACK)[0], port), 1000);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean canBind(String host, int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
