package org.wardrop.harness.run;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real one-node Slurm with its own key, ports and folder, which knows nothing of any other on the machine. */
final class LoopbackSlurm implements AutoCloseable {
    private final Path folder;
    private final List<Process> daemons = new ArrayList<>();

    LoopbackSlurm(Path folder) {
        this.folder = folder;
    }

    Map<String, String> environment() {
        return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
    }

    /** Skips the test where Slurm is not installed, or would listen beyond loopback. */
    void start() throws IOException {
        for (String program : List.of("munged", "slurmctld", "slurmd", "sbatch")) {
            assumeTrue(find(program).isPresent(), program + " is missing: apt install slurmctld slurmd slurm-client");
        }
        // Slurm binds to the address of the host's name, whatever its configuration calls the node.
        InetAddress host = InetAddress.getLocalHost();
        assumeTrue(host.isLoopbackAddress(), "the host's name does not resolve to loopback");
        byte[] secret = new byte[128];
        new SecureRandom().nextBytes(secret);
        Path key = Files.write(folder.resolve("key"), secret);
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("r--------"));
        configure(host);
        daemon(
                "munged",
                "--foreground",
                "--force",
                "--key-file=" + key,
                "--socket=" + folder + "/munge",
                "--pid-file=" + folder + "/munged.pid",
                "--seed-file=" + folder + "/seed");
        Await.until("munged listens", () -> Files.exists(folder.resolve("munge")));
        daemon("slurmctld", "-D", "-c");
        daemon("slurmd", "-D", "-N", "node");
        Await.until(
                "the node is idle; see the logs in " + folder,
                () -> call("sinfo", "-h", "-o", "%T").equals("idle"));
    }

    private void configure(InetAddress host) throws IOException {
        Files.createDirectories(folder.resolve("state"));
        try (ServerSocket controller = new ServerSocket(0, 1, host);
                ServerSocket node = new ServerSocket(0, 1, host)) {
            Files.writeString(
                    folder.resolve("slurm.conf"), """
                    ClusterName=test
                    SlurmctldHost=HOST(ADDRESS)
                    SlurmctldPort=%d
                    SlurmdPort=%d
                    CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                    SlurmUser=USER
                    SlurmdUser=USER
                    AuthType=auth/munge
                    AuthInfo=socket=FOLDER/munge
                    StateSaveLocation=FOLDER/state
                    SlurmdSpoolDir=FOLDER/spool
                    SlurmctldPidFile=FOLDER/slurmctld.pid
                    SlurmdPidFile=FOLDER/slurmd.pid
                    ProctrackType=proctrack/linuxproc
                    TaskPlugin=task/none
                    MpiDefault=none
                    MailProg=/bin/true
                    SelectType=select/cons_tres
                    SelectTypeParameters=CR_CPU
                    SchedulerParameters=batch_sched_delay=0,sched_interval=1
                    SlurmdParameters=config_overrides
                    ReturnToService=2
                    NodeName=node NodeHostname=HOST NodeAddr=ADDRESS CPUs=4
                    PartitionName=short Nodes=node State=UP
                    """.formatted(controller.getLocalPort(), node.getLocalPort())
                            .replace("HOST", host.getHostName().replaceAll("\\..*", ""))
                            .replace("ADDRESS", host.getHostAddress())
                            .replace("USER", System.getProperty("user.name"))
                            .replace("FOLDER", folder.toString()));
        }
    }

    String call(String... command) {
        try {
            return new String(builder(command).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private void daemon(String... command) throws IOException {
        daemons.add(
                0,
                builder(command)
                        .redirectOutput(folder.resolve(command[0] + ".log").toFile())
                        .start());
    }

    private ProcessBuilder builder(String... command) {
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.set(0, find(command[0]).orElseThrow().toString());
        ProcessBuilder builder = new ProcessBuilder(arguments).redirectErrorStream(true);
        builder.environment().putAll(environment());
        return builder;
    }

    private static Optional<Path> find(String program) {
        return Stream.of((System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    @Override
    public void close() {
        for (Process daemon : daemons) {
            daemon.destroy();
            daemon.onExit()
                    .completeOnTimeout(daemon, 5, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
    }
}
