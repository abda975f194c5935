const days = 5;
const ordersPerHour = 110;
const aisles = 'ABCDEFGH';

/** A made-up week of order lines, the same every time. */
export function sampleFile(): File {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const rows = ['Order,Created,Item,Location,Quantity'];
  let order = 70_000;
  for (let day = 0; day < days; day++) {
    for (let hour = 8; (hour -= Math.log(random()) / ordersPerHour) < 16; order++) {
      const created = new Date(Date.UTC(2026, 2, 2 + day) + hour * 3_600_000)
        .toISOString()
        .slice(0, 16)
        .replace('T', ' ');
      do {
        const shelf = Math.floor(6 * aisles.length * random() ** 1.8);
        const location = `${aisles[Math.floor(shelf / 6)]}${1 + (shelf % 6)}`;
        const item = 4000 + 10 * shelf + Math.floor(10 * random());
        rows.push(`${order},${created},P${item},${location},${Math.ceil(4 * random() ** 2)}`);
      } while (random() < 0.8);
    }
  }
  return new File([rows.join('\n')], 'made-up sample.csv');
}
