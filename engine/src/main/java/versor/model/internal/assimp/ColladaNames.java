package versor.model.internal.assimp;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The names that a Collada file gives its nodes. Assimp calls them by their ids, which is safer for binding but not what the artist typed. */
final class ColladaNames {
    private ColladaNames() {}

    static Map<String, String> byId(byte[] xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        Map<String, String> names = new HashMap<>();
        try {
            for (XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
                    reader.hasNext(); ) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT
                        && reader.getLocalName().equals("node")) {
                    String id = reader.getAttributeValue(null, "id");
                    String name = reader.getAttributeValue(null, "name");
                    if (id != null && name != null) {
                        names.put(id, name);
                    }
                }
            }
            return names;
        } catch (XMLStreamException malformed) {
            // Assimp's parser is more forgiving, and gives the verdict; the remaining nodes keep their ids.
            return names;
        }
    }
}
