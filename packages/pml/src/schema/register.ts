import { registerSchema } from "@deckwright/opc/internal";
import { presentationTables } from "./presentation.generated.ts";

registerSchema(["p"], presentationTables);
