import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** BROKER TOPIC FILE...: sends each file's lines with Kafka's own client, compressed with the codec that names the file. */
public class Produce {
  public static void main(String[] args) throws Exception {
    for (int at = 2; at < args.length; at++) {
      Path file = Path.of(args[at]);
      String codec = file.getFileName().toString();
      Map<String, Object> settings =
          Map.of("bootstrap.servers", args[0], "compression.type", codec, "batch.size", 500_000, "linger.ms", 500);
      try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
        var sent = new ArrayList<Future<?>>();
        for (String line : Files.readAllLines(file)) sent.add(producer.send(new ProducerRecord<>(args[1], codec, line)));
        producer.flush();
        for (Future<?> each : sent) each.get();
      }
    }
  }
}
