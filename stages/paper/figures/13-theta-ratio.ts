import { ratioStage } from "./by-component.ts";

export default ratioStage(13, "theta");
