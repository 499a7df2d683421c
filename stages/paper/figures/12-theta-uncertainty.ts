import { uncertaintyStage } from "./by-component.ts";

export default uncertaintyStage(12, "theta");
