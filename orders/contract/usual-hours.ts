/** The working hours of a day, where neither the file nor the user gives them. */
export const usualHours = 8;
