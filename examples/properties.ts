// Sets built-in and custom properties of the file.

import { Presentation } from "@deckwright/slides";

const pres = new Presentation();
const properties = pres.documentProperties;

properties.title = "Summer timetable";
properties.author = "Harbour office";
properties.subject = "Ferries";
properties.keywords = "ferry; timetable; summer";
properties.company = "Island Ferries";

// Custom values keep their type.
properties.setCustomPropertyValue("Edition", 3);
properties.setCustomPropertyValue("Approved", true);
properties.setCustomPropertyValue("Valid from", new Date("2027-05-01T00:00:00Z"));
properties.setCustomPropertyValue("Route", "North");

await pres.save("properties.pptx");
