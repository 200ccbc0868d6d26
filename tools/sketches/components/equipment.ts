import { callout, diameter, flow, passage, solid, wall } from "../draw";

export default [
  passage("M8 45H232"),
  solid("M96 22H176V108H96Z"),
  wall("M96 65H108L122 40L150 90L164 65H176"),
  flow(),
  diameter("d", 66, 20),
  callout("dPrated", [200, 20], [177, 32]),
];
