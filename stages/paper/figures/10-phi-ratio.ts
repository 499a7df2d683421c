import { ratioStage } from "./by-component.ts";

export default ratioStage(10, "phi");
