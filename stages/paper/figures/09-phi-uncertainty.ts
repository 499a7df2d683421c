import { uncertaintyStage } from "./by-component.ts";

export default uncertaintyStage(9, "phi");
